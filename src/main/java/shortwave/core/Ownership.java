package shortwave.core;

/** Who owns whom when the nodes, in any order, claim what is left of the level below them. */
final class Ownership {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Ownership() {}

  /** Returns the owner of each node: of its neighbours one level up, the first in the order. */
  /*@ normal_behavior
    @   requires offsets.length == level.length + 1;
    @   requires order.length == level.length && turn.length == level.length;
    @   requires (\forall \bigint v; 0 <= v && v < offsets.length - 1;
    @       0 <= offsets[v] && offsets[v] <= offsets[v + 1] && offsets[v + 1] <= targets.length);
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint x; 0 <= x && x < level.length;
    @       -1 <= level[x] && level[x] < level.length);
    @   requires (\forall \bigint t; 0 <= t && t < level.length;
    @       0 <= order[t] && order[t] < level.length && turn[order[t]] == t);
    @   requires (\forall \bigint v; 0 <= v && v < level.length;
    @       0 <= turn[v] && turn[v] < level.length && order[turn[v]] == v);
    @   ensures \fresh(\result) && \result.length == level.length;
    @   ensures (\forall \bigint u; 0 <= u && u < level.length && \result[u] != -1;
    @       0 <= \result[u] && \result[u] < level.length && level[u] == level[\result[u]] + 1
    @       && (\exists \bigint a; offsets[\result[u]] <= a && a < offsets[\result[u] + 1];
    @           targets[a] == u));
    @   ensures (\forall \bigint v, a;
    @       0 <= v && v < level.length && offsets[v] <= a && a < offsets[v + 1]
    @           && level[targets[a]] == level[v] + 1;
    @       \result[targets[a]] != -1 && turn[\result[targets[a]]] <= turn[v]);
    @   assignable \nothing;
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes the order hold nodes
  static int[] owners(int[] offsets, int[] targets, int[] level, int[] order, int[] turn) {
    int[] owner = NodeArrays.filled(level.length, -1);
    /*@ loop_invariant 0 <= i && i <= level.length;
      @ loop_invariant (\forall \bigint u; 0 <= u && u < level.length && owner[u] != -1;
      @     0 <= owner[u] && owner[u] < level.length && level[u] == level[owner[u]] + 1
      @     && turn[owner[u]] < i
      @     && (\exists \bigint a; offsets[owner[u]] <= a && a < offsets[owner[u] + 1];
      @         targets[a] == u));
      @ loop_invariant (\forall \bigint v, a;
      @     0 <= v && v < level.length && turn[v] < i && offsets[v] <= a && a < offsets[v + 1]
      @         && level[targets[a]] == level[v] + 1;
      @     owner[targets[a]] != -1 && turn[owner[targets[a]]] <= turn[v]);
      @ loop_writes owner[*];
      @ decreases level.length - i;
      @*/
    for (int i = 0; i < level.length; i++) {
      int node = order[i];
      claim(node, offsets[node], offsets[node + 1], targets, level, owner);
    }
    return owner;
  }

  /** Gives a node the unowned nodes one level down that its arcs, {@code from..to-1}, lead to. */
  /*@ private normal_behavior
    @   requires owner != targets && owner != level && owner.length == level.length;
    @   requires 0 <= node && node < level.length;
    @   requires -1 <= level[node] && level[node] < level.length;
    @   requires 0 <= from && from <= to && to <= targets.length;
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   ensures (\forall \bigint u; 0 <= u && u < level.length && owner[u] != \old(owner[u]);
    @       \old(owner[u]) == -1 && owner[u] == node && level[u] == level[node] + 1
    @       && (\exists \bigint a; from <= a && a < to; targets[a] == u));
    @   ensures (\forall \bigint a; from <= a && a < to && level[targets[a]] == level[node] + 1;
    @       owner[targets[a]] != -1);
    @   assignable owner[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds arcs and targets
  private static void claim(int node, int from, int to, int[] targets, int[] level, int[] owner) {
    int below = level[node] + 1;
    /*@ loop_invariant from <= arc && arc <= to;
      @ loop_invariant (\forall \bigint u; 0 <= u && u < level.length && owner[u] != \old(owner[u]);
      @     \old(owner[u]) == -1 && owner[u] == node && level[u] == below
      @     && (\exists \bigint a; from <= a && a < to; targets[a] == u));
      @ loop_invariant (\forall \bigint a; from <= a && a < arc && level[targets[a]] == below;
      @     owner[targets[a]] != -1);
      @ loop_writes owner[*];
      @ decreases to - arc;
      @*/
    for (int arc = from; arc < to; arc++) {
      int next = targets[arc];
      if (level[next] == below && owner[next] == -1) {
        owner[next] = node;
      }
    }
  }
}
