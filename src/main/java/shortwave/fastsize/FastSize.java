package shortwave.fastsize;

import shortwave.core.Bits;
import shortwave.core.LabelCode;
import shortwave.core.Network;
import shortwave.radio.Labeling;
import shortwave.radio.Node;
import shortwave.radio.Protocol;
import shortwave.radio.Station;
import shortwave.radio.Task;

/**
 * Finds the size with labels of {@code 5 + bits(bits(Δ))} bits in at most {@code D + 9·bits(n) + 6}
 * rounds.
 */
public final class FastSize implements Protocol {
  /** Makes the protocol. */
  public FastSize() {}

  @Override
  public Task task() {
    return Task.SIZE;
  }

  @Override
  public String name() {
    return "fast";
  }

  @Override
  public Labeling label(Network network) {
    return new SpineLabeler(network).label();
  }

  @Override
  public Node node(String label) {
    Station station = new Station();
    new Gathering(station, SpineLabel.parse(label)).start();
    return station;
  }

  @Override
  public String explain(String label) {
    return SpineLabel.parse(label).explain();
  }

  @Override
  public int labelBound(int maxDegree) {
    return SpineLabel.FLAGS + LabelCode.width(maxDegree);
  }

  @Override
  public long roundBound(int nodes, int maxDegree, int diameter) {
    return diameter + 9L * Bits.length(nodes) + 6;
  }
}
