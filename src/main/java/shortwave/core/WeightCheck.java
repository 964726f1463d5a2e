package shortwave.core;

import org.checkerframework.checker.index.qual.SameLen;

/** Tests weights against their definition, in linear time. OpenJML has no sums; KeY has. */
final class WeightCheck {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private WeightCheck() {}

  /** Returns whether the root weighs n, and each node one more than the nodes that it owns. */
  /*@ normal_behavior
    @   requires weight.length == owner.length && 0 <= root && root < owner.length;
    @   requires (\forall \bigint x; 0 <= x && x < owner.length;
    @       -1 <= owner[x] && owner[x] < owner.length);
    @   requires (\forall \bigint v; 0 <= v && v < owner.length;
    @       1 <= weight[v] && weight[v] <= owner.length);
    @   ensures \result ==> weight[root] == owner.length;
    @   assignable \nothing;
    @*/
  /*+KEY@ ensures \result <==> weight[root] == owner.length
    @       && (\forall \bigint v; 0 <= v && v < owner.length;
    @           weight[v] == 1 + (\sum \bigint u; 0 <= u && u < owner.length;
    @               owner[u] == v ? (\bigint) weight[u] : 0));
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds the root
  static boolean holds(int root, int[] owner, int[] weight) {
    long[] sum = new long[weight.length];
    addOwned(owner, weight, sum);
    return weight[root] == owner.length && isOneMore(weight, sum);
  }

  /*@ private normal_behavior
    @   requires weight.length == owner.length && sum.length == owner.length;
    @   requires (\forall \bigint x; 0 <= x && x < owner.length;
    @       -1 <= owner[x] && owner[x] < owner.length);
    @   requires (\forall \bigint v; 0 <= v && v < owner.length;
    @       1 <= weight[v] && weight[v] <= owner.length);
    @   requires (\forall \bigint v; 0 <= v && v < owner.length; sum[v] == 0);
    @   assignable sum[*];
    @*/
  /*+KEY@ ensures (\forall \bigint v; 0 <= v && v < owner.length;
    @       sum[v] == (\sum \bigint u; 0 <= u && u < owner.length;
    @           owner[u] == v ? (\bigint) weight[u] : 0));
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes owners nodes
  private static void addOwned(int[] owner, int[] weight, long[] sum) {
    /*@ loop_invariant 0 <= i && i <= owner.length;
      @ loop_invariant (\forall \bigint v; 0 <= v && v < owner.length;
      @     0 <= sum[v] && sum[v] <= i * 0x80000000L);
      @ loop_writes sum[*];
      @ decreases owner.length - i;
      @*/
    /*+KEY@ loop_invariant (\forall \bigint v; 0 <= v && v < owner.length;
      @     sum[v] == (\sum \bigint u; 0 <= u && u < i; owner[u] == v ? (\bigint) weight[u] : 0));
      @*/
    for (int i = 0; i < owner.length; i++) {
      int parent = owner[i];
      if (parent != -1) {
        sum[parent] = sum[parent] + weight[i];
      }
    }
  }

  /*@ private normal_behavior
    @   requires weight.length == sum.length;
    @   requires (\forall \bigint v; 0 <= v && v < sum.length;
    @       1 <= weight[v] && weight[v] <= sum.length);
    @   ensures \result <==> (\forall \bigint v; 0 <= v && v < sum.length; weight[v] == 1 + sum[v]);
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isOneMore(int @SameLen("#2") [] weight, long[] sum) {
    /*@ loop_invariant 0 <= i && i <= sum.length;
      @ loop_invariant (\forall \bigint v; 0 <= v && v < i; weight[v] == 1 + sum[v]);
      @ decreases sum.length - i;
      @*/
    //+KEY@ loop_writes \strictly_nothing;
    for (int i = 0; i < sum.length; i++) {
      if (weight[i] - 1 != sum[i]) {
        return false;
      }
    }
    return true;
  }
}
