package shortwave.core;

import java.util.Arrays;
import org.checkerframework.checker.index.qual.NonNegative;

/**
 * Arrays with a cell for each node. An order of the nodes is two inverse arrays: {@code order[t]}
 * is the node whose turn is {@code t}, and {@code turn[v]} is the turn of {@code v}. Only swaps
 * change an order, so it never loses or repeats a node.
 */
final class NodeArrays {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private NodeArrays() {}

  /*@ normal_behavior
    @   requires n >= 0;
    @   ensures \fresh(\result) && \result.length == n;
    @   ensures (\forall \bigint v; 0 <= v && v < n; \result[v] == value);
    @   assignable \nothing;
    @*/
  static int[] filled(@NonNegative int n, int value) {
    int[] cells = new int[n];
    Arrays.fill(cells, value);
    return cells;
  }

  /*@ normal_behavior
    @   requires n >= 0;
    @   ensures \fresh(\result) && \result.length == n;
    @   ensures (\forall \bigint v; 0 <= v && v < n; !\result[v]);
    @   assignable \nothing;
    @*/
  static boolean[] unmarked(@NonNegative int n) {
    return new boolean[n];
  }

  /** Returns the nodes in ascending order from {@code first}, and around again from 0. */
  /*@ normal_behavior
    @   requires 0 <= first && first <= n;
    @   ensures \fresh(\result) && \result.length == n;
    @   ensures (\forall \bigint v; 0 <= v && v < n;
    @       v + first < n ? \result[v] == v + first : \result[v] == v + first - n);
    @   assignable \nothing;
    @*/
  static int[] ascending(@NonNegative int n, int first) {
    int[] cells = new int[n];
    /*@ loop_invariant 0 <= i && i <= n;
      @ loop_invariant (\forall \bigint v; 0 <= v && v < i;
      @     v + first < n ? cells[v] == v + first : cells[v] == v + first - n);
      @ loop_writes cells[*];
      @ decreases n - i;
      @*/
    for (int i = 0; i < n; i++) {
      cells[i] = i < n - first ? i + first : i - n + first;
    }
    return cells;
  }

  /** Swaps a node with the one whose turn is {@code to}. */
  /*@ normal_behavior
    @   requires order != turn && order.length == turn.length;
    @   requires 0 <= node && node < turn.length && 0 <= to && to < turn.length;
    @   requires (\forall \bigint t; 0 <= t && t < turn.length;
    @       0 <= order[t] && order[t] < turn.length && turn[order[t]] == t);
    @   requires (\forall \bigint v; 0 <= v && v < turn.length;
    @       0 <= turn[v] && turn[v] < turn.length && order[turn[v]] == v);
    @   ensures (\forall \bigint t; 0 <= t && t < turn.length;
    @       0 <= order[t] && order[t] < turn.length && turn[order[t]] == t);
    @   ensures (\forall \bigint v; 0 <= v && v < turn.length;
    @       0 <= turn[v] && turn[v] < turn.length && order[turn[v]] == v);
    @   ensures turn[node] == to;
    @   ensures (\forall \bigint v;
    @       0 <= v && v < turn.length && v != node && turn[v] != \old(turn[v]);
    @       \old(turn[v]) == to && turn[v] == \old(turn[node]));
    @   assignable order[*], turn[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds both nodes and turns
  static void move(int[] order, int[] turn, int node, int to) {
    int from = turn[node];
    int other = order[to];
    order[from] = other;
    turn[other] = from;
    order[to] = node;
    turn[node] = to;
  }

  /**
   * Returns an order of all nodes, whose turns it writes to {@code turn}. If {@code next} is a ring
   * of all nodes, this is their order from node 0.
   */
  /*@ normal_behavior
    @   requires turn != next && turn.length == next.length && turn.length >= 1;
    @   requires (\forall \bigint x; 0 <= x && x < turn.length;
    @       0 <= next[x] && next[x] < turn.length);
    @   requires (\forall \bigint v; 0 <= v && v < turn.length; turn[v] == v);
    @   ensures \fresh(\result) && \result.length == turn.length;
    @   ensures (\forall \bigint t; 0 <= t && t < turn.length;
    @       0 <= \result[t] && \result[t] < turn.length && turn[\result[t]] == t);
    @   ensures (\forall \bigint v; 0 <= v && v < turn.length;
    @       0 <= turn[v] && turn[v] < turn.length && \result[turn[v]] == v);
    @   assignable turn[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes next hold nodes
  static int[] unroll(int[] next, int[] turn) {
    int[] order = ascending(turn.length, 0);
    int node = 0;
    /*@ loop_invariant 0 <= i && i <= turn.length && 0 <= node && node < turn.length;
      @ loop_invariant (\forall \bigint t; 0 <= t && t < turn.length;
      @     0 <= order[t] && order[t] < turn.length && turn[order[t]] == t);
      @ loop_invariant (\forall \bigint v; 0 <= v && v < turn.length;
      @     0 <= turn[v] && turn[v] < turn.length && order[turn[v]] == v);
      @ loop_writes order[*], turn[*];
      @ decreases turn.length - i;
      @*/
    //-KEY@ loop_writes node;
    for (int i = 0; i < turn.length; i++) {
      move(order, turn, node, i);
      node = next[node];
    }
    return order;
  }
}
