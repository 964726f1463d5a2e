package shortwave.core;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.NonNegative;

/** The distance of each node from a root. */
public final class Levels {
  /** The level of a node that no path joins to the root. */
  public static final int UNREACHED = -1;

  final /*@ spec_public @*/ int[] level;
  final /*@ spec_public @*/ int[] order;
  private final /*@ spec_public @*/ int reached;

  /*@ public invariant order.length == level.length && 1 <= reached && reached <= level.length;
    @ public invariant (\forall \bigint t; 0 <= t && t < level.length;
    @     0 <= order[t] && order[t] < level.length);
    @ public invariant (\forall \bigint v; 0 <= v && v < level.length;
    @     UNREACHED <= level[v] && level[v] < level.length);
    @*/

  /**
   * Searches breadth first, in linear time.
   *
   * @param network any network, connected or not
   * @param root one of its nodes
   */
  /*@ public normal_behavior
    @   requires \invariant_for(network) && 0 <= root && root < network.offsets.length - 1;
    @   ensures \fresh(level) && \fresh(order) && level.length == network.offsets.length - 1;
    @   // The next three make the levels the distances. The root is at 0;
    @   ensures level[root] == 0 && order[0] == root;
    @   // no arc skips a level or leaves the reached nodes, so no path is shorter than the level;
    @   ensures (\forall \bigint v, a; 0 <= v && v < level.length && level[v] >= 0
    @       && network.offsets[v] <= a && a < network.offsets[v + 1];
    @       0 <= level[network.targets[a]] && level[network.targets[a]] <= level[v] + 1);
    @   // and an arc from one level up leads to each other reached node, so one path is that short.
    @   ensures (\forall \bigint u;
    @       0 <= u && u < level.length && level[u] != UNREACHED && u != root;
    @       (\exists \bigint v, a; 0 <= v && v < level.length
    @           && network.offsets[v] <= a && a < network.offsets[v + 1];
    @           network.targets[a] == u && level[v] >= 0 && level[u] == level[v] + 1));
    @   // The order starts with the reached nodes, each once, by level.
    @   ensures (\forall \bigint t; 0 <= t && t < level.length;
    @       t < reached ? level[order[t]] >= 0 : level[order[t]] == UNREACHED);
    @   ensures (\forall \bigint s, t; 0 <= s && s < t && t < level.length;
    @       order[s] != order[t] && (t < reached ==> level[order[s]] <= level[order[t]]));
    @   assignable \nothing;
    @*/
  public Levels(Network network, int root) {
    int[] offsets = network.offsets;
    int[] targets = network.targets;
    @SuppressWarnings("index:assignment") // a network has two offsets or more
    @NonNegative int n = offsets.length - 1;
    int[] distance = NodeArrays.filled(n, UNREACHED);
    int[] queue = NodeArrays.ascending(n, 0);
    int[] turn = NodeArrays.ascending(n, 0);
    reached = BreadthFirst.search(offsets, targets, root, distance, queue, turn);
    level = distance;
    order = queue;
  }

  /** Returns the node at level 0. */
  /*@ public normal_behavior
    @   ensures \result == order[0];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  @SuppressWarnings("index:array.access.unsafe") // the invariant puts the root in the order
  public int root() {
    return order[0];
  }

  /** Returns the distance from the root to {@code v}, or {@link #UNREACHED}. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < level.length;
    @   ensures \result == level[v];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int level(@IndexFor("level") int v) {
    return level[v];
  }

  /** Returns the greatest level. */
  /*@ public normal_behavior
    @   ensures \result == level[order[reached - 1]];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  @SuppressWarnings("index:array.access.unsafe") // the invariant makes the order hold nodes
  public int height() {
    return level[order[reached - 1]];
  }

  /** Returns the number of nodes that have a level. */
  /*@ public normal_behavior
    @   ensures \result == reached;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int reached() {
    return reached;
  }

  /** Returns reached node {@code i}, counted from 0 in an order of non-decreasing level. */
  /*@ public normal_behavior
    @   requires 0 <= i && i < reached;
    @   ensures \result == order[i];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds i by the reached nodes
  public int nodeAt(int i) {
    return order[i];
  }
}
