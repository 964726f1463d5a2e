package shortwave.graph;

import shortwave.core.Levels;
import shortwave.core.Network;

/** The choices that labelers make among the levels of a network, always for the lowest number. */
public final class Layers {
  private Layers() {}

  /**
   * Returns the levels from a root.
   *
   * @throws IllegalArgumentException if the network is not connected
   */
  public static Levels from(Network network, int root) {
    Levels levels = new Levels(network, root);
    if (levels.reached() < network.size()) {
      throw new IllegalArgumentException(
          "the network is not connected: node %d reaches %d of its %d nodes"
              .formatted(root, levels.reached(), network.size()));
    }
    return levels;
  }

  /** Returns the lowest-numbered node of the last level. */
  public static int firstFarthest(Levels levels) {
    int v = 0;
    while (levels.level(v) != levels.height()) {
      v++;
    }
    return v;
  }

  /** Returns the lowest-numbered neighbour that is one level nearer the root than {@code v}. */
  public static int parent(Network network, Levels levels, int v) {
    int i = 0;
    while (levels.level(network.neighbour(v, i)) >= levels.level(v)) {
      i++;
    }
    return network.neighbour(v, i);
  }
}
