package shortwave.claims.errata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shortwave.Result;
import shortwave.Simulation;
import shortwave.core.Network;
import shortwave.radio.Engine;
import shortwave.radio.Message;
import shortwave.radio.Signal;
import shortwave.radio.Stage;

/** All that happened in a small run, in order of round and then node. */
record Recording(Result result, List<Sent> sent, List<Heard> heard, List<Output> outputs) {
  record Sent(long round, int node, Message message) {}

  record Heard(long round, int node, Signal signal) {}

  record Output(long round, int node, long value) {}

  static Recording of(Simulation simulation) {
    List<Sent> sent = new ArrayList<>();
    List<Heard> heard = new ArrayList<>();
    List<Output> outputs = new ArrayList<>();
    Result result =
        simulation.run(
            Engine.SKIPPING,
            round -> {
              long number = round.number();
              round.sent().forEach(s -> sent.add(new Sent(number, s.node(), s.message())));
              round.heard().forEach(h -> heard.add(new Heard(number, h.node(), h.signal())));
              round.outputs().forEach(o -> outputs.add(new Output(number, o.node(), o.value())));
            });
    return new Recording(result, sent, heard, outputs);
  }

  Network network() {
    return result.simulation().network();
  }

  String label(int node) {
    return result.simulation().labeling().labels().get(node);
  }

  List<Sent> sent(String kind) {
    return sent.stream().filter(s -> s.message().kind().equals(kind)).toList();
  }

  /** Returns the blocks of Size Learning that the round falls in. */
  Optional<Stage> blocksAt(long round) {
    return result.simulation().labeling().stageAt(round).filter(Recording::isBlocks);
  }

  static boolean isBlocks(Stage stage) {
    return stage.activity().equals("blocks");
  }
}
