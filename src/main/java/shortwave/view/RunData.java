package shortwave.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.Protocols;
import shortwave.Result;
import shortwave.Simulation;
import shortwave.core.Levels;
import shortwave.core.Network;
import shortwave.io.NamedNetwork;
import shortwave.io.Printable;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.radio.Protocol;
import shortwave.radio.Stage;
import shortwave.size.SizeDiscovery;

/**
 * All that a page knows of a run; {@code types.d.ts} declares the fields. What nodes compute is
 * written as strings, since under wrong labels it can pass the integers of JavaScript.
 */
final class RunData {
  private static final int VERSION = 1;

  private final Result result;
  private final Simulation simulation;
  private final Recording recording;
  private final NamedNetwork named;

  RunData(Result result, Recording recording, NamedNetwork named) {
    this.result = result;
    this.simulation = result.simulation();
    this.recording = recording;
    this.named = named;
  }

  ObjectNode toJson(String title, @Nullable Focus focus) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("version", VERSION);
    json.put("title", Printable.of(title));
    json.put("task", simulation.protocol().task().toString());
    json.put("truth", Integer.toString(simulation.truth()));
    json.put("transmissions", result.transmissions());
    result.diagnosis(named::name).ifPresent(line -> json.put("failure", Printable.of(line)));
    if (focus != null) {
      json.putObject("focus")
          .put("round", focus.round())
          .put("node", focus.node())
          .put("caption", Printable.of(focus.caption()));
    }
    Optional<Protocol> original = original(simulation.protocol());
    original.flatMap(Template::guide).ifPresent(guide -> json.set("guide", guide));
    SizeStructure structure =
        original.orElse(null) instanceof SizeDiscovery paper
            ? new SizeStructure(paper, simulation.network())
            : null;
    addNodes(json.putArray("nodes"), structure);
    addStages(json.putArray("stages"), structure);
    addMessages(json.putArray("messages"));
    json.put("busyRounds", recording.busyRounds());
    json.put("trace", recording.packed());
    return json;
  }

  /** A variant, such as "paper without a repair", is explained as the protocol that it varies. */
  private static Optional<Protocol> original(Protocol protocol) {
    return Protocols.all().stream()
        .filter(shipped -> shipped.task() == protocol.task())
        .filter(shipped -> (protocol.name() + " ").startsWith(shipped.name() + " "))
        .findFirst();
  }

  private void addNodes(ArrayNode nodes, @Nullable SizeStructure structure) {
    Network network = simulation.network();
    Levels levels =
        structure == null ? new Levels(network, recording.firstSender()) : structure.levels();
    for (int v = 0; v < network.size(); v++) {
      String label = simulation.labeling().labels().get(v);
      ObjectNode node = nodes.addObject();
      node.put("name", Printable.of(named.name(v)));
      node.put("label", label);
      node.put("meaning", simulation.protocol().explain(label));
      node.put("level", levels.level(v));
      ArrayNode neighbours = node.putArray("neighbours");
      for (int i = 0; i < network.degree(v); i++) {
        neighbours.add(network.neighbour(v, i));
      }
      addPosition(node, v);
      addKnowledge(node, v);
      if (structure != null) {
        structure.describe(v, node);
      }
    }
  }

  private void addPosition(ObjectNode node, int v) {
    named.positions().ifPresent(at -> node.putArray("position").add(at.x(v)).add(at.y(v)));
  }

  private void addKnowledge(ObjectNode json, int v) {
    Node node = result.outcome().nodes().get(v);
    ArrayNode facts = json.putArray("facts");
    for (Node.Fact fact : node.facts()) {
      facts
          .addObject()
          .put("name", fact.name())
          .put("value", Long.toString(fact.value()))
          .put("round", fact.round());
    }
    if (node.output().isPresent()) {
      json.putObject("output")
          .put("value", Long.toString(node.output().getAsLong()))
          .put("round", recording.outputRound(v));
    } else {
      json.put("status", node.status());
    }
  }

  private void addStages(ArrayNode stages, @Nullable SizeStructure structure) {
    for (Stage stage : simulation.labeling().stages()) {
      ObjectNode json =
          stages
              .addObject()
              .put("procedure", stage.procedure())
              .put("phase", stage.phase())
              .put("activity", stage.activity())
              .put("first", stage.first())
              .put("last", stage.last());
      if (structure != null) {
        structure.describe(stage, json);
      }
    }
  }

  private void addMessages(ArrayNode messages) {
    for (Message message : recording.messages()) {
      ArrayNode values = messages.addObject().put("kind", message.kind()).putArray("values");
      message.values().forEach(value -> values.add(Long.toString(value)));
    }
  }
}
