package shortwave.claims.errata;

import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.core.Network;
import shortwave.core.Wave;
import shortwave.radio.Collision;
import shortwave.radio.Labeling;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeSchedule;

/** The marker-1 node sends the height as soon as it knows it, which gives the paper's t1. */
final class HeightWait extends Unrepaired {
  HeightWait(String id) {
    super(id, new SizeDiscovery());
  }

  @Override
  public Labeling label(Network network) {
    return new SizeDiscovery(new NoWait(false)).label(network);
  }

  @Override
  public Node node(String label) {
    boolean deepest = SizeLabels.has(label, SizeLabels.DEEPEST);
    Node node = new SizeDiscovery(new NoWait(deepest || SizeLabels.takesHeight(label))).node(label);
    return deepest ? new HeightInsteadOfRelay(node) : node;
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    for (Recording.Sent height : run.sent("height")) {
      for (Recording.Heard heard : run.heard()) {
        if (heard.round() == height.round()
            && heard.signal() == Collision.COLLISION
            && SizeLabels.takesHeight(run.label(heard.node()))) {
          String what =
              "hears a collision: node %s sends the height while Wave(Δ) is still being relayed"
                  .formatted(height.node());
          return Optional.of(new Mishap(heard.round(), heard.node(), what));
        }
      }
    }
    return Optional.empty();
  }

  private static final class NoWait extends SizeSchedule {
    private final boolean onHeightPath;

    NoWait(boolean onHeightPath) {
      this.onHeightPath = onHeightPath;
    }

    /** Other nodes still ignore the echo, as the paper's white nodes do. */
    @Override
    public long echoEnd(int maxDegree, int level) {
      return onHeightPath ? degreeWaveEnd(maxDegree, level) : super.echoEnd(maxDegree, level);
    }

    @Override
    public long heightRound(int maxDegree, int height) {
      return degreeWaveEnd(maxDegree, height) + 1;
    }
  }

  /** The text asks both of the marker-1 node; it knows that nobody needs its relay of Wave(Δ). */
  private static final class HeightInsteadOfRelay extends AlteredNode {
    private long relayEnd;

    HeightInsteadOfRelay(Node inner) {
      super(inner);
    }

    @Override
    public @Nullable Message act(long round) {
      Message message = super.act(round);
      if (message != null && message.is("height", 1)) {
        relayEnd = round - 1 + Wave.length(fact(this, "maxDegree").orElseThrow().value());
      }
      return round <= relayEnd && Message.PULSE.equals(message) ? null : message;
    }
  }
}
