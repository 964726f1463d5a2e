package shortwave.io;

import java.util.HashMap;
import java.util.Map;

/**
 * Reads GraphML, with the nodes of nested graphs beside the nodes that hold them. JGraphT's
 * importer merges the graphs of a file and skips hyperedges, both silently.
 */
final class GraphMlReader {
  private final Text text;
  private final Xml xml;
  private final Draft draft;
  private final Map<String, Integer> axisOfKey = new HashMap<>();
  private boolean graphSeen;

  private GraphMlReader(Text text, Xml xml, Draft draft) {
    this.text = text;
    this.xml = xml;
    this.draft = draft;
  }

  static void read(Text text, Draft draft) {
    Xml.read(text, "graphml", xml -> xml.children(new GraphMlReader(text, xml, draft)::inRoot));
  }

  private void inRoot(String element) {
    if ("key".equals(element)) {
      axisOfKey.put(xml.attribute("id"), Coordinates.axis(xml.attribute("attr.name")));
    } else if ("graph".equals(element) && graphSeen) {
      throw text.manyGraphs(xml.line());
    } else {
      graphSeen |= "graph".equals(element);
      nested(element);
    }
  }

  private void nested(String element) {
    switch (element) {
      case "graph" -> graph();
      case "node", "edge" -> throw xml.error("<" + element + "> is not directly in a <graph>");
      case "locator" -> throw xml.error("a <locator> points to another file, which is not read");
      default -> {}
    }
  }

  private void graph() {
    if ("directed".equals(xml.attribute("edgedefault"))) {
      draft.noteDirected();
    }
    DeclaredCount nodes = new DeclaredCount(xml, "parse.nodes", "node");
    DeclaredCount edges = new DeclaredCount(xml, "parse.edges", "edge");
    xml.children(
        element -> {
          switch (element) {
            case "node" -> {
              nodes.add();
              node();
            }
            case "edge" -> {
              edges.add();
              draft.edge(
                  draft.refer(xml.required("source"), xml.line()),
                  draft.refer(xml.required("target"), xml.line()));
              xml.children(this::nested);
            }
            case "hyperedge" -> throw xml.error("a <hyperedge> is not a link between two nodes");
            default -> nested(element);
          }
        });
    nodes.check(draft);
    edges.check(draft);
  }

  private void node() {
    int id = draft.declare(xml.required("id"), xml.line());
    xml.children(
        element -> {
          int axis = axisOfKey.getOrDefault(xml.attribute("key"), -1);
          if (!"data".equals(element)) {
            nested(element);
          } else if (axis >= 0) {
            draft.coordinates().set(id, axis, xml.number());
          } else {
            findGeometry(id);
          }
        });
  }

  /** The editor yEd keeps a node's place in its own elements, with y growing downwards. */
  private void findGeometry(int id) {
    xml.children(
        element -> {
          if ("Geometry".equals(element)) {
            draft.coordinates().set(id, 0, Numbers.decimal(xml.attribute("x")));
            draft.coordinates().set(id, 1, -Numbers.decimal(xml.attribute("y")));
          }
          findGeometry(id);
        });
  }
}
