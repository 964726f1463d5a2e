package shortwave.core;

import org.checkerframework.checker.index.qual.IndexFor;

/**
 * The weight of each node: one more than the sum of the weights of the nodes that it owns. The
 * addition is not proved to give this; a proved checker tests each result before it is used.
 */
public final class Weights {
  private final /*@ spec_public @*/ int[] weight;

  /**
   * Adds up the weights from the last level to the root, and checks them, in linear time.
   *
   * @param levels the levels of a connected network
   * @param sets the upper sets of those levels
   * @throws IllegalArgumentException if the check fails, as it does for a disconnected network
   */
  /*@ public behavior
    @   requires \invariant_for(levels) && \invariant_for(sets);
    @   requires sets.owner.length == levels.order.length;
    @   ensures \fresh(weight) && weight.length == sets.owner.length;
    @   ensures weight[levels.order[0]] == weight.length;
    @   signals_only IllegalArgumentException;
    @   assignable \nothing;
    @*/
  /*+KEY@ ensures (\forall \bigint v; 0 <= v && v < weight.length;
    @       weight[v] == 1 + (\sum \bigint u; 0 <= u && u < weight.length;
    @           sets.owner[u] == v ? (\bigint) weight[u] : 0));
    @*/
  @SuppressWarnings("index:array.access.unsafe") // an order has at least the root
  public Weights(Levels levels, UpperSets sets) {
    int[] owner = sets.owner;
    int[] order = levels.order;
    weight = addUp(order, owner);
    if (!WeightCheck.holds(order[0], owner, weight)) {
      throw new IllegalArgumentException("the upper sets do not join all nodes to the root");
    }
  }

  /*@ private normal_behavior
    @   requires order.length == owner.length;
    @   requires (\forall \bigint x; 0 <= x && x < owner.length;
    @       0 <= order[x] && order[x] < owner.length);
    @   requires (\forall \bigint x; 0 <= x && x < owner.length;
    @       -1 <= owner[x] && owner[x] < owner.length);
    @   ensures \fresh(\result) && \result.length == owner.length;
    @   ensures (\forall \bigint v; 0 <= v && v < owner.length;
    @       1 <= \result[v] && \result[v] <= owner.length);
    @   assignable \nothing;
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes order and owners nodes
  private static int[] addUp(int[] order, int[] owner) {
    int n = owner.length;
    int[] total = NodeArrays.filled(n, 1);
    /*@ loop_invariant 0 <= i && i <= n;
      @ loop_invariant (\forall \bigint v; 0 <= v && v < n; 1 <= total[v] && total[v] <= n);
      @ loop_writes total[*];
      @ decreases i;
      @*/
    for (int i = n; i > 0; i--) {
      int u = order[i - 1];
      int parent = owner[u];
      // No true weight passes n. The second test rules out overflow without a proof of that.
      if (parent != UpperSets.NONE && total[u] <= n - total[parent]) {
        total[parent] = total[parent] + total[u];
      }
    }
    return total;
  }

  /** Returns the weight of {@code v}. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < weight.length;
    @   ensures \result == weight[v];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int weight(@IndexFor("weight") int v) {
    return weight[v];
  }
}
