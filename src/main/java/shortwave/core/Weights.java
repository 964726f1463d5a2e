package shortwave.core;

/** The weight of each node: one more than the sum of the weights of the nodes that it owns. */
public final class Weights {
  private final int[] weight;

  /** Adds up the weights from the last level to the root, in linear time. */
  public Weights(Levels levels, UpperSets sets) {
    weight = new int[levels.reached()];
    for (int i = weight.length - 1; i >= 0; i--) {
      int u = levels.nodeAt(i);
      weight[u]++;
      if (i > 0) {
        weight[sets.owner(u)] += weight[u];
      }
    }
  }

  /** The weight of a node. */
  public int weight(int v) {
    return weight[v];
  }
}
