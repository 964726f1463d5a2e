package shortwave.claims.errata;

import java.util.Optional;
import shortwave.core.Levels;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.radio.Signal;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeLayout;
import shortwave.size.SizeSchedule;

/** A degree tag or the height counts as a pulse at any node for which it is not meant. */
final class TagNoise extends Unrepaired {
  TagNoise(String id) {
    super(id, new SizeDiscovery());
  }

  @Override
  public Node node(String label) {
    Node node = super.node(label);
    boolean root = SizeLabels.has(label, SizeLabels.ROOT);
    boolean takesHeight = SizeLabels.takesHeight(label);
    return new AlteredNode(node) {
      @Override
      public void hear(long round, Signal signal) {
        boolean noise =
            signal instanceof Message message
                && (message.is("degree", 2) && !root || message.is("height", 1) && !takesHeight);
        super.hear(round, noise ? Message.PULSE : signal);
      }
    };
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    Levels levels = new SizeLayout(run.network()).levels();
    long[] lastHeard = new long[run.network().size()];
    for (Recording.Heard heard : run.heard()) {
      int v = heard.node();
      long waveEnd = new SizeSchedule().degreeWaveEnd(run.network().maxDegree(), levels.level(v));
      if (lastHeard[v] > 0
          && lastHeard[v] == heard.round() - 1
          && heard.round() < waveEnd
          && AlteredNode.fact(run.result().outcome().nodes().get(v), "maxDegree").isEmpty()) {
        String what =
            "hears a second busy round in a row, the first a degree tag, and takes that for"
                + " the end of Wave(Δ), which comes in round "
                + waveEnd;
        return Optional.of(new Mishap(heard.round(), v, what));
      }
      lastHeard[v] = heard.round();
    }
    return Optional.empty();
  }
}
