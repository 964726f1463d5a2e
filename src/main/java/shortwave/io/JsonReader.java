package shortwave.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads node-link JSON and NetJSON: an object with a list of nodes and a list of links. */
final class JsonReader {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              // Python writes NaN and Infinity.
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
              .build());

  private record Link(JsonNode source, JsonNode target, long line) {}

  private final Text text;
  private final Draft draft;
  private final JsonParser parser;
  private final List<JsonNode> nodeNames = new ArrayList<>();
  private final List<Long> nodeLines = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private boolean nodesSeen;
  private boolean linksSeen;
  private boolean integerIds;

  private JsonReader(Text text, Draft draft, JsonParser parser) {
    this.text = text;
    this.draft = draft;
    this.parser = parser;
  }

  static void read(Text text, Draft draft) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      new JsonReader(text, draft, parser).readDocument();
    } catch (IOException e) {
      throw InputException.of(text.name(), e);
    }
  }

  private void readDocument() throws IOException {
    try {
      parser.nextToken();
      readGraph();
      if (parser.nextToken() != null) {
        throw text.manyGraphs(line());
      }
    } catch (StreamConstraintsException e) {
      throw parser.getParsingContext().getNestingDepth() >= Limits.NESTING
          ? text.tooDeep(line())
          : text.error(line(), "a JSON number, key or text passes the limit on length");
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().replaceFirst("(?s) ?(\\((start|for|not rec)|: enable).*", "");
      throw text.error(parser.currentLocation().getLineNr(), "bad JSON: " + cause);
    }
    if (!linksSeen) {
      throw text.fileError("this JSON has no list \"links\" or \"edges\" at its top");
    }
    resolve();
  }

  private void readGraph() throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw text.error(line(), "expected an object with the lists \"nodes\" and \"links\"");
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      text.progress();
      if ("nodes".equals(key)) {
        nodesSeen = true;
        readList(key, this::addNode);
      } else if ("links".equals(key) || "edges".equals(key)) {
        if (linksSeen) {
          throw text.error(line(), "there are two lists of links; keep one");
        }
        linksSeen = true;
        readList(key, this::addLink);
      } else if ("collection".equals(key) && value == JsonToken.START_ARRAY) {
        readCollection();
      } else if ("directed".equals(key) && value == JsonToken.VALUE_TRUE) {
        draft.noteDirected();
      } else {
        parser.skipChildren();
      }
    }
  }

  private void readCollection() throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (linksSeen) {
        throw text.manyGraphs(line());
      }
      readGraph();
    }
  }

  private void readList(String key, Consumer<JsonNode> item) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw text.error(line(), "\"" + key + "\" is not a list");
    }
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      text.progress();
      JsonNode tree = MAPPER.readTree(parser);
      item.accept(tree == null ? MissingNode.getInstance() : tree);
      draft.requireWithinLimits(nodeNames.size(), links.size());
    }
  }

  private void addNode(JsonNode node) {
    // Nodes get their ids in the order of the list.
    int id = nodeNames.size();
    for (JsonNode holder : List.of(node, node.path("location"))) {
      for (Map.Entry<String, JsonNode> field : holder.properties()) {
        double value = field.getValue().asDouble(Double.NaN);
        draft.coordinates().set(id, Coordinates.axis(field.getKey()), value);
      }
    }
    integerIds |= (node.isObject() ? first(node, "id", "key") : node).isIntegralNumber();
    nodeNames.add(identity(node));
    nodeLines.add(line());
  }

  private void addLink(JsonNode link) {
    boolean pair = link.isArray();
    JsonNode source = identity(pair ? link.path(0) : first(link, "source", "from"));
    JsonNode target = identity(pair ? link.path(1) : first(link, "target", "to"));
    if (isAbsent(source) || isAbsent(target)) {
      throw text.error(line(), "this link lacks a \"source\" or a \"target\"");
    }
    links.add(new Link(source, target, line()));
  }

  /** D3 and early NetworkX give a link's ends as places in the list of nodes. */
  private void resolve() {
    boolean byPlace =
        nodesSeen
            && !integerIds
            && links.stream().allMatch(link -> link.source().isInt() && link.target().isInt())
            && !endsAreNames();
    for (int i = 0; i < nodeNames.size(); i++) {
      JsonNode name = nodeNames.get(i);
      if (isAbsent(name) && !byPlace) {
        throw text.error(nodeLines.get(i), "this node has no \"id\"");
      }
      int id = draft.declare(byPlace ? Integer.toString(i) : spell(name), nodeLines.get(i));
      draft.label(id, byPlace && !isAbsent(name) ? spell(name) : "");
    }
    if (byPlace && !links.isEmpty()) {
      draft.note("took the ends of links as places in the list of nodes, from 0");
    }
    for (Link link : links) {
      draft.edge(end(link.source(), link.line()), end(link.target(), link.line()));
    }
  }

  private boolean endsAreNames() {
    NodeNames known = new NodeNames();
    nodeNames.forEach(name -> known.id(spell(name)));
    return nodeNames.stream().noneMatch(JsonReader::isAbsent)
        && links.stream()
            .allMatch(l -> known.contains(spell(l.source())) && known.contains(spell(l.target())));
  }

  private int end(JsonNode name, long line) {
    return nodesSeen ? draft.refer(spell(name), line) : draft.node(spell(name));
  }

  private static JsonNode identity(JsonNode node) {
    return node.isObject() ? first(node, "id", "key", "name", "label") : node;
  }

  private static JsonNode first(JsonNode object, String... keys) {
    for (String key : keys) {
      if (object.has(key)) {
        return object.path(key);
      }
    }
    return MissingNode.getInstance();
  }

  private static boolean isAbsent(JsonNode value) {
    return value.isMissingNode() || value.isNull();
  }

  private static String spell(JsonNode name) {
    return name.isValueNode() ? name.asText() : name.toString();
  }

  private long line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
