package shortwave.core;

/** Breadth-first search. Its queue is the first {@code reached} nodes of an order of all nodes. */
final class BreadthFirst {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private BreadthFirst() {}

  /** Gives a level to each node that the root reaches, and returns how many those are. */
  /*@ normal_behavior
    @   requires level != order && level != turn && order != turn;
    @   requires offsets != level && offsets != order && offsets != turn;
    @   requires targets != level && targets != order && targets != turn;
    @   requires order.length == level.length && turn.length == level.length;
    @   requires offsets.length == level.length + 1 && 0 <= root && root < level.length;
    @   requires (\forall \bigint v; 0 <= v && v < offsets.length - 1;
    @       0 <= offsets[v] && offsets[v] <= offsets[v + 1] && offsets[v + 1] <= targets.length);
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint t; 0 <= t && t < level.length;
    @       0 <= order[t] && order[t] < level.length && turn[order[t]] == t);
    @   requires (\forall \bigint v; 0 <= v && v < level.length;
    @       0 <= turn[v] && turn[v] < level.length && order[turn[v]] == v);
    @   requires (\forall \bigint v; 0 <= v && v < level.length; level[v] == -1);
    @   ensures 1 <= \result && \result <= level.length && turn[root] == 0 && level[root] == 0;
    @   ensures (\forall \bigint t; 0 <= t && t < level.length;
    @       0 <= order[t] && order[t] < level.length && turn[order[t]] == t);
    @   ensures (\forall \bigint v; 0 <= v && v < level.length;
    @       0 <= turn[v] && turn[v] < level.length && order[turn[v]] == v);
    @   ensures (\forall \bigint v; 0 <= v && v < level.length;
    @       turn[v] < \result ? 0 <= level[v] && level[v] <= turn[v] : level[v] == -1);
    @   ensures (\forall \bigint u, v;
    @       0 <= u && u < level.length && 0 <= v && v < level.length
    @           && turn[u] < turn[v] && turn[v] < \result;
    @       level[u] <= level[v]);
    @   ensures (\forall \bigint v, a;
    @       0 <= v && v < level.length && level[v] >= 0 && offsets[v] <= a && a < offsets[v + 1];
    @       0 <= level[targets[a]] && level[targets[a]] <= level[v] + 1);
    @   ensures (\forall \bigint u; 0 <= u && u < level.length && level[u] >= 0 && u != root;
    @       (\exists \bigint v, a;
    @           0 <= v && v < level.length && offsets[v] <= a && a < offsets[v + 1];
    @           targets[a] == u && level[v] >= 0 && level[u] == level[v] + 1));
    @   assignable level[*], order[*], turn[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes the queue hold nodes
  static int search(int[] offsets, int[] targets, int root, int[] level, int[] order, int[] turn) {
    NodeArrays.move(order, turn, root, 0);
    level[root] = 0;
    int reached = 1;
    /*@ loop_invariant 0 <= head && head <= reached && 1 <= reached && reached <= level.length;
      @ loop_invariant turn[root] == 0 && level[root] == 0;
      @ loop_invariant (\forall \bigint t; 0 <= t && t < level.length;
      @     0 <= order[t] && order[t] < level.length && turn[order[t]] == t);
      @ loop_invariant (\forall \bigint v; 0 <= v && v < level.length;
      @     0 <= turn[v] && turn[v] < level.length && order[turn[v]] == v);
      @ loop_invariant (\forall \bigint v; 0 <= v && v < level.length;
      @     turn[v] < reached ? 0 <= level[v] && level[v] <= turn[v] : level[v] == -1);
      @ loop_invariant (\forall \bigint u, v;
      @     0 <= u && u < level.length && 0 <= v && v < level.length
      @         && turn[u] < turn[v] && turn[v] < reached;
      @     level[u] <= level[v]);
      @ loop_invariant (\forall \bigint v; 0 <= v && v < level.length && head < reached;
      @     level[v] <= level[order[head]] + 1);
      @ loop_invariant (\forall \bigint v, a;
      @     0 <= v && v < level.length && turn[v] < head && offsets[v] <= a && a < offsets[v + 1];
      @     0 <= level[targets[a]] && level[targets[a]] <= level[v] + 1);
      @ loop_invariant (\forall \bigint u; 0 <= u && u < level.length && level[u] >= 0 && u != root;
      @     (\exists \bigint v, a;
      @         0 <= v && v < level.length && offsets[v] <= a && a < offsets[v + 1];
      @         targets[a] == u && level[v] >= 0 && level[u] == level[v] + 1));
      @ loop_writes level[*], order[*], turn[*];
      @ decreases level.length - head;
      @*/
    //-KEY@ loop_writes reached;
    for (int head = 0; head < reached; head++) {
      int node = order[head];
      int depth = level[node] + 1;
      int from = offsets[node];
      reached = visit(from, offsets[node + 1], targets, depth, level, order, turn, reached);
    }
    return reached;
  }

  /** Queues, at the given depth, the new nodes that the arcs {@code from..to-1} lead to. */
  /*@ private normal_behavior
    @   requires level != order && level != turn && order != turn;
    @   requires targets != level && targets != order && targets != turn;
    @   requires order.length == level.length && turn.length == level.length;
    @   requires 0 <= from && from <= to && to <= targets.length;
    @   requires 0 <= reached && reached <= level.length;
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint t; 0 <= t && t < level.length;
    @       0 <= order[t] && order[t] < level.length && turn[order[t]] == t);
    @   requires (\forall \bigint v; 0 <= v && v < level.length;
    @       0 <= turn[v] && turn[v] < level.length && order[turn[v]] == v);
    @   ensures reached <= \result && \result <= level.length;
    @   ensures (\forall \bigint t; 0 <= t && t < level.length;
    @       0 <= order[t] && order[t] < level.length && turn[order[t]] == t);
    @   ensures (\forall \bigint v; 0 <= v && v < level.length;
    @       0 <= turn[v] && turn[v] < level.length && order[turn[v]] == v);
    @   ensures (\forall \bigint u; 0 <= u && u < level.length && turn[u] != \old(turn[u]);
    @       turn[u] >= reached && \old(turn[u]) >= reached);
    @   ensures (\forall \bigint u; 0 <= u && u < level.length;
    @       reached <= turn[u] && turn[u] < \result
    @           ? level[u] == depth && (\exists \bigint a; from <= a && a < to; targets[a] == u)
    @           : level[u] == \old(level[u]));
    @   ensures (\forall \bigint a; from <= a && a < to; turn[targets[a]] < \result);
    @   assignable level[*], order[*], turn[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds arcs and targets
  private static int visit(
      int from, int to, int[] targets, int depth, int[] level, int[] order, int[] turn,
      int reached) {
    int end = reached;
    /*@ loop_invariant from <= arc && arc <= to;
      @ loop_invariant reached <= end && end <= level.length;
      @ loop_invariant (\forall \bigint t; 0 <= t && t < level.length;
      @     0 <= order[t] && order[t] < level.length && turn[order[t]] == t);
      @ loop_invariant (\forall \bigint v; 0 <= v && v < level.length;
      @     0 <= turn[v] && turn[v] < level.length && order[turn[v]] == v);
      @ loop_invariant (\forall \bigint u; 0 <= u && u < level.length && turn[u] != \old(turn[u]);
      @     turn[u] >= reached && \old(turn[u]) >= reached);
      @ loop_invariant (\forall \bigint u; 0 <= u && u < level.length;
      @     reached <= turn[u] && turn[u] < end
      @         ? level[u] == depth && (\exists \bigint a; from <= a && a < to; targets[a] == u)
      @         : level[u] == \old(level[u]));
      @ loop_invariant (\forall \bigint a; from <= a && a < arc; turn[targets[a]] < end);
      @ loop_writes level[*], order[*], turn[*];
      @ decreases to - arc;
      @*/
    //-KEY@ loop_writes end;
    for (int arc = from; arc < to; arc++) {
      int next = targets[arc];
      if (turn[next] >= end) {
        level[next] = depth;
        NodeArrays.move(order, turn, next, end);
        end++;
      }
    }
    return end;
  }
}
