package shortwave.core;

import java.util.Arrays;

/** The distance of each node from a root. */
public final class Levels {
  /** The level of a node that no path joins to the root. */
  public static final int UNREACHED = -1;

  private final int[] level;
  private final int[] order;
  private final int reached;

  /** Searches breadth first from the root, in linear time. */
  public Levels(Network network, int root) {
    level = new int[network.size()];
    order = new int[network.size()];
    Arrays.fill(level, UNREACHED);
    level[root] = 0;
    order[0] = root;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      int v = order[head];
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        int u = network.target(arc);
        if (level[u] == UNREACHED) {
          level[u] = level[v] + 1;
          order[tail++] = u;
        }
      }
    }
    reached = tail;
  }

  /** The node at level 0. */
  public int root() {
    return order[0];
  }

  /** The distance from the root to a node, or {@link #UNREACHED}. */
  public int level(int v) {
    return level[v];
  }

  /** The greatest level. */
  public int height() {
    return level[order[reached - 1]];
  }

  /** How many nodes have a level. */
  public int reached() {
    return reached;
  }

  /** The reached nodes, in an order of non-decreasing level. */
  public int nodeAt(int i) {
    return order[i];
  }
}
