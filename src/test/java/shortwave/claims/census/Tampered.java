package shortwave.claims.census;

import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import shortwave.core.Network;
import shortwave.radio.Labeling;
import shortwave.radio.Node;
import shortwave.radio.Protocol;
import shortwave.radio.Task;

/** A protocol under its own name, with other nodes, labels or bounds. */
public record Tampered(
    Protocol nodes,
    UnaryOperator<String> relabel,
    int labelBits,
    IntToLongFunction roundsByDiameter)
    implements Protocol {
  /** Keeps the labels, and sets bounds that small networks meet. */
  public static Tampered passingOff(Protocol nodes) {
    return new Tampered(nodes, label -> label, 25, diameter -> 20_000);
  }

  @Override
  public Task task() {
    return nodes.task();
  }

  @Override
  public String name() {
    return nodes.name().split(" ")[0];
  }

  @Override
  public Labeling label(Network network) {
    Labeling labeling = nodes.label(network);
    return new Labeling(labeling.labels().stream().map(relabel).toList(), labeling.stages());
  }

  @Override
  public Node node(String label) {
    return nodes.node(label);
  }

  @Override
  public String explain(String label) {
    return nodes.explain(label);
  }

  @Override
  public int labelBound(int maxDegree) {
    return labelBits;
  }

  @Override
  public long roundBound(int size, int maxDegree, int diameter) {
    return roundsByDiameter.applyAsLong(diameter);
  }
}
