package shortwave.core;

/**
 * The depth-first order in which the paper's two rules offer nodes to the upper sets.
 *
 * <p>The nodes wait in a ring, at first in ascending order: that is rule 2. When a node tags one
 * below it, the nodes that share this neighbour move to the front: that is rule 1, with the ring as
 * its stack. The contracts say only that the ring holds nodes, since {@link Ownership} and {@link
 * Tags} are proved for any order. That this order is the paper's is tested.
 */
final class Candidates {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Candidates() {}

  /** Returns for each node the one that comes after it. Node 0 comes first. */
  /*@ normal_behavior
    @   requires level.length >= 1 && offsets.length == level.length + 1;
    @   requires (\forall \bigint v; 0 <= v && v < offsets.length - 1;
    @       0 <= offsets[v] && offsets[v] <= offsets[v + 1] && offsets[v + 1] <= targets.length);
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint x; 0 <= x && x < level.length;
    @       -1 <= level[x] && level[x] < level.length);
    @   ensures \fresh(\result) && \result.length == level.length;
    @   ensures (\forall \bigint x; 0 <= x && x < level.length;
    @       0 <= \result[x] && \result[x] < level.length);
    @   assignable \nothing;
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the invariant makes the ring hold nodes
  static int[] ring(int[] offsets, int[] targets, int[] level) {
    int n = level.length;
    boolean[] covered = NodeArrays.unmarked(n);
    boolean[] offered = NodeArrays.unmarked(n);
    int[] next = NodeArrays.ascending(n, 1);
    int[] previous = NodeArrays.ascending(n, n - 1);
    int node = 0;
    /*@ loop_invariant 0 <= i && i <= n && 0 <= node && node < n;
      @ loop_invariant (\forall \bigint x; 0 <= x && x < n;
      @     0 <= next[x] && next[x] < n && 0 <= previous[x] && previous[x] < n);
      @ loop_writes covered[*], offered[*], next[*], previous[*];
      @ decreases n - i;
      @*/
    //-KEY@ loop_writes node;
    for (int i = 0; i < n; i++) {
      offered[node] = true;
      offer(node, offsets, targets, level, covered, offered, next, previous);
      node = next[node];
    }
    return next;
  }

  /** Lets a node cover the k nodes that are left below it, and tag the first bits(k) of them. */
  /*@ private normal_behavior
    @   requires next != previous && next.length == level.length && previous.length == level.length;
    @   requires offsets != next && offsets != previous && targets != next && targets != previous;
    @   requires covered.length == level.length && offered.length == level.length;
    @   requires offsets.length == level.length + 1 && 0 <= node && node < level.length;
    @   requires -1 <= level[node] && level[node] < level.length;
    @   requires (\forall \bigint v; 0 <= v && v < offsets.length - 1;
    @       0 <= offsets[v] && offsets[v] <= offsets[v + 1] && offsets[v + 1] <= targets.length);
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint x; 0 <= x && x < next.length;
    @       0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
    @   ensures (\forall \bigint x; 0 <= x && x < next.length;
    @       0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
    @   assignable covered[*], next[*], previous[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds arcs and targets
  private static void offer(
      int node, int[] offsets, int[] targets, int[] level, boolean[] covered, boolean[] offered,
      int[] next, int[] previous) {
    int from = offsets[node];
    int to = offsets[node + 1];
    int below = level[node] + 1;
    int left = uncovered(from, to, targets, level, below, covered);
    int untagged = left - Bits.length(left);
    // Backwards, so that what moves to the front last is the first neighbour of the first tag.
    /*@ loop_invariant from <= arc && arc <= to && untagged <= to;
      @ loop_invariant (\forall \bigint x; 0 <= x && x < next.length;
      @     0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
      @ loop_writes covered[*], next[*], previous[*];
      @ decreases arc;
      @*/
    //-KEY@ loop_writes untagged;
    for (int arc = to; arc > from; arc--) {
      int u = targets[arc - 1];
      if (level[u] == below && !covered[u]) {
        covered[u] = true;
        if (untagged > 0) {
          untagged--;
        } else {
          promote(node, offsets[u], offsets[u + 1], targets, level, offered, next, previous);
        }
      }
    }
  }

  /** Counts the uncovered nodes of one level that the arcs {@code from..to-1} lead to. */
  /*@ private normal_behavior
    @   requires covered.length == level.length && 0 <= from && from <= to && to <= targets.length;
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   ensures 0 <= \result && \result <= to - from;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds arcs and targets
  private static int uncovered(
      int from, int to, int[] targets, int[] level, int below, boolean[] covered) {
    int count = 0;
    /*@ loop_invariant from <= arc && arc <= to && 0 <= count && count <= arc - from;
      @ decreases to - arc;
      @*/
    //+KEY@ loop_writes \strictly_nothing;
    for (int arc = from; arc < to; arc++) {
      int u = targets[arc];
      if (level[u] == below && !covered[u]) {
        count++;
      }
    }
    return count;
  }

  /** Moves next to a node those of its level that wait at the end of arcs {@code from..to-1}. */
  /*@ private normal_behavior
    @   requires next != previous && next.length == level.length && previous.length == level.length;
    @   requires targets != next && targets != previous && offered.length == level.length;
    @   requires 0 <= node && node < level.length;
    @   requires 0 <= from && from <= to && to <= targets.length;
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint x; 0 <= x && x < next.length;
    @       0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
    @   ensures (\forall \bigint x; 0 <= x && x < next.length;
    @       0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
    @   assignable next[*], previous[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds arcs and targets
  private static void promote(
      int node, int from, int to, int[] targets, int[] level, boolean[] offered, int[] next,
      int[] previous) {
    int depth = level[node];
    /*@ loop_invariant from <= arc && arc <= to;
      @ loop_invariant (\forall \bigint x; 0 <= x && x < next.length;
      @     0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
      @ loop_writes next[*], previous[*];
      @ decreases arc;
      @*/
    for (int arc = to; arc > from; arc--) {
      int rival = targets[arc - 1];
      if (level[rival] == depth && !offered[rival]) {
        join(previous[rival], next[rival], next, previous);
        join(rival, next[node], next, previous);
        join(node, rival, next, previous);
      }
    }
  }

  /** Makes one node follow another in the ring. */
  /*@ private normal_behavior
    @   requires next != previous && next.length == previous.length;
    @   requires 0 <= first && first < next.length && 0 <= second && second < next.length;
    @   requires (\forall \bigint x; 0 <= x && x < next.length;
    @       0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
    @   ensures (\forall \bigint x; 0 <= x && x < next.length;
    @       0 <= next[x] && next[x] < next.length && 0 <= previous[x] && previous[x] < next.length);
    @   ensures next[first] == second && previous[second] == first;
    @   assignable next[*], previous[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds both nodes
  private static void join(int first, int second, int[] next, int[] previous) {
    next[first] = second;
    previous[second] = first;
  }
}
