package shortwave.core;

/**
 * The collision tags, for any order of the members. A node's <i>slot</i> is its place, from 1,
 * among the nodes of its owner if it is tagged, and otherwise 0.
 */
final class Tags {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Tags() {}

  /** Counts the nodes of each owner, and returns the place of each node among them. */
  /*@ normal_behavior
    @   requires count != owner && count.length == owner.length;
    @   requires (\forall \bigint x; 0 <= x && x < owner.length;
    @       -1 <= owner[x] && owner[x] < owner.length);
    @   requires (\forall \bigint v; 0 <= v && v < owner.length; count[v] == 0);
    @   ensures \fresh(\result) && \result.length == owner.length;
    @   ensures (\forall \bigint v; 0 <= v && v < owner.length && count[v] != 0;
    @       0 < count[v] && count[v] <= owner.length
    @       && (\exists \bigint u; 0 <= u && u < owner.length; owner[u] == v && \result[u] == 1));
    @   ensures (\forall \bigint u; 0 <= u && u < owner.length && owner[u] != -1;
    @       1 <= \result[u] && \result[u] <= count[owner[u]]);
    @   ensures (\forall \bigint u, w;
    @       0 <= u && u < w && w < owner.length && owner[u] == owner[w] && owner[w] != -1;
    @       \result[u] < \result[w]);
    @   assignable count[*];
    @*/
  /*+KEY@ ensures (\forall \bigint v; 0 <= v && v < owner.length;
    @       count[v] == (\num_of \bigint u; 0 <= u && u < owner.length; owner[u] == v));
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes owners nodes
  static int[] places(int[] owner, int[] count) {
    int[] place = NodeArrays.filled(owner.length, 0);
    /*@ loop_invariant 0 <= i && i <= owner.length;
      @ loop_invariant (\forall \bigint v; 0 <= v && v < owner.length && count[v] != 0;
      @     0 < count[v] && count[v] <= i
      @     && (\exists \bigint u; 0 <= u && u < i; owner[u] == v && place[u] == 1));
      @ loop_invariant (\forall \bigint u; 0 <= u && u < i && owner[u] != -1;
      @     1 <= place[u] && place[u] <= count[owner[u]]);
      @ loop_invariant (\forall \bigint u, w;
      @     0 <= u && u < w && w < i && owner[u] == owner[w] && owner[w] != -1;
      @     place[u] < place[w]);
      @ loop_writes count[*], place[*];
      @ decreases owner.length - i;
      @*/
    /*+KEY@ loop_invariant (\forall \bigint v; 0 <= v && v < owner.length;
      @     count[v] == (\num_of \bigint u; 0 <= u && u < i; owner[u] == v));
      @*/
    for (int i = 0; i < owner.length; i++) {
      int parent = owner[i];
      if (parent != -1) {
        int number = count[parent] + 1;
        count[parent] = number;
        place[i] = number;
      }
    }
    return place;
  }

  /**
   * Counts the nodes of each owner, tags the first bits(k) of each owner's k nodes, and returns the
   * slots. No k passes the largest degree, so {@code maxId} cuts nothing off; it spares a proof.
   */
  /*@ normal_behavior
    @   requires count != owner && count.length == owner.length && maxId >= 0;
    @   requires (\forall \bigint x; 0 <= x && x < owner.length;
    @       -1 <= owner[x] && owner[x] < owner.length);
    @   requires (\forall \bigint u; 0 <= u && u < owner.length && owner[u] != -1; maxId >= 1);
    @   requires (\forall \bigint v; 0 <= v && v < owner.length; count[v] == 0);
    @   ensures \fresh(\result) && \result.length == owner.length;
    @   ensures (\forall \bigint v; 0 <= v && v < owner.length && count[v] != 0;
    @       count[v] > 0
    @       && (\exists \bigint u; 0 <= u && u < owner.length; owner[u] == v && \result[u] == 1));
    @   ensures (\forall \bigint u; 0 <= u && u < owner.length && owner[u] != -1;
    @       count[owner[u]] > 0);
    @   ensures (\forall \bigint u; 0 <= u && u < owner.length && \result[u] != 0;
    @       0 < \result[u] && \result[u] <= maxId && 0 <= owner[u] && owner[u] < owner.length);
    @   ensures (\forall \bigint u, w;
    @       0 <= u && u < w && w < owner.length && owner[u] == owner[w] && \result[w] != 0;
    @       \result[u] < \result[w]);
    @   assignable count[*];
    @*/
  /*+KEY@ ensures (\forall \bigint v; 0 <= v && v < owner.length;
    @       count[v] == (\num_of \bigint u; 0 <= u && u < owner.length; owner[u] == v));
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes owners nodes
  static int[] slots(int[] owner, int[] count, int maxId) {
    int[] place = places(owner, count);
    int[] slot = NodeArrays.filled(owner.length, 0);
    /*@ loop_invariant 0 <= i && i <= owner.length;
      @ loop_invariant (\forall \bigint u; 0 <= u && u < owner.length && slot[u] != 0;
      @     slot[u] == place[u] && slot[u] <= maxId && owner[u] != -1);
      @ loop_invariant (\forall \bigint u; 0 <= u && u < i && owner[u] != -1 && place[u] == 1;
      @     slot[u] == 1);
      @ loop_writes slot[*];
      @ decreases owner.length - i;
      @*/
    for (int i = 0; i < owner.length; i++) {
      if (owner[i] != -1 && place[i] <= tagCount(count[owner[i]], maxId)) {
        slot[i] = place[i];
      }
    }
    return slot;
  }

  /*@ private normal_behavior
    @   requires owned >= 1 && maxId >= 1;
    @   ensures 1 <= \result && \result <= maxId;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int tagCount(int owned, int maxId) {
    int bits = Bits.length(owned);
    return bits < maxId ? bits : maxId;
  }

  /** Returns the link of each member, or -1 for one that rule 2 added and for other nodes. */
  /*@ normal_behavior
    @   requires offsets.length == level.length + 1 && turn.length == level.length;
    @   requires owner.length == level.length && count.length == level.length;
    @   requires slot.length == level.length;
    @   requires (\forall \bigint v; 0 <= v && v < offsets.length - 1;
    @       0 <= offsets[v] && offsets[v] <= offsets[v + 1] && offsets[v + 1] <= targets.length);
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint x; 0 <= x && x < level.length;
    @       -1 <= level[x] && level[x] < level.length);
    @   requires (\forall \bigint u; 0 <= u && u < level.length && slot[u] != 0;
    @       0 <= owner[u] && owner[u] < level.length);
    @   ensures \fresh(\result) && \result.length == level.length;
    @   ensures (\forall \bigint v; 0 <= v && v < level.length && \result[v] != -1;
    @       count[v] != 0 && 0 <= \result[v] && \result[v] < level.length && slot[\result[v]] != 0
    @       && level[\result[v]] == level[v] + 1 && turn[owner[\result[v]]] < turn[v]
    @       && (\exists \bigint a; offsets[v] <= a && a < offsets[v + 1];
    @           targets[a] == \result[v]));
    @   ensures (\forall \bigint v, a;
    @       0 <= v && v < level.length && count[v] != 0 && offsets[v] <= a && a < offsets[v + 1]
    @           && slot[targets[a]] != 0 && level[targets[a]] == level[v] + 1
    @           && turn[owner[targets[a]]] < turn[v];
    @       \result[v] != -1);
    @   assignable \nothing;
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract equates the lengths
  static int[] links(
      int[] offsets, int[] targets, int[] level, int[] turn, int[] owner, int[] count, int[] slot) {
    int[] link = NodeArrays.filled(level.length, -1);
    /*@ loop_invariant 0 <= i && i <= level.length;
      @ loop_invariant (\forall \bigint v; 0 <= v && v < level.length && link[v] != -1;
      @     count[v] != 0 && 0 <= link[v] && link[v] < level.length && slot[link[v]] != 0
      @     && level[link[v]] == level[v] + 1 && turn[owner[link[v]]] < turn[v]
      @     && (\exists \bigint a; offsets[v] <= a && a < offsets[v + 1]; targets[a] == link[v]));
      @ loop_invariant (\forall \bigint v, a;
      @     0 <= v && v < i && count[v] != 0 && offsets[v] <= a && a < offsets[v + 1]
      @         && slot[targets[a]] != 0 && level[targets[a]] == level[v] + 1
      @         && turn[owner[targets[a]]] < turn[v];
      @     link[v] != -1);
      @ loop_writes link[*];
      @ decreases level.length - i;
      @*/
    for (int i = 0; i < level.length; i++) {
      if (count[i] != 0) {
        link[i] = link(i, offsets[i], offsets[i + 1], targets, level, turn, owner, slot);
      }
    }
    return link;
  }

  /**
   * Rule 1, seen from the member that it adds: of its tagged neighbours one level down that earlier
   * members own, returns the first of the latest such member, or -1 if there is none.
   */
  /*@ private normal_behavior
    @   requires turn.length == level.length && owner.length == level.length;
    @   requires slot.length == level.length && 0 <= node && node < level.length;
    @   requires -1 <= level[node] && level[node] < level.length;
    @   requires 0 <= from && from <= to && to <= targets.length;
    @   requires (\forall \bigint a; 0 <= a && a < targets.length;
    @       0 <= targets[a] && targets[a] < level.length);
    @   requires (\forall \bigint u; 0 <= u && u < level.length && slot[u] != 0;
    @       0 <= owner[u] && owner[u] < level.length);
    @   ensures \result != -1 ==> 0 <= \result && \result < level.length && slot[\result] != 0
    @       && level[\result] == level[node] + 1 && turn[owner[\result]] < turn[node]
    @       && (\exists \bigint a; from <= a && a < to; targets[a] == \result);
    @   ensures (\forall \bigint a;
    @       from <= a && a < to && slot[targets[a]] != 0 && level[targets[a]] == level[node] + 1
    @           && turn[owner[targets[a]]] < turn[node];
    @       \result != -1 && turn[owner[targets[a]]] <= turn[owner[\result]]);
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  @SuppressWarnings("index:array.access.unsafe") // the contract bounds targets and owners
  private static int link(
      int node, int from, int to, int[] targets, int[] level, int[] turn, int[] owner, int[] slot) {
    int below = level[node] + 1;
    int best = -1;
    /*@ loop_invariant from <= arc && arc <= to;
      @ loop_invariant best != -1 ==> 0 <= best && best < level.length && slot[best] != 0
      @     && level[best] == level[node] + 1 && turn[owner[best]] < turn[node]
      @     && (\exists \bigint a; from <= a && a < to; targets[a] == best);
      @ loop_invariant (\forall \bigint a;
      @     from <= a && a < arc && slot[targets[a]] != 0 && level[targets[a]] == level[node] + 1
      @         && turn[owner[targets[a]]] < turn[node];
      @     best != -1 && turn[owner[targets[a]]] <= turn[owner[best]]);
      @ decreases to - arc;
      @*/
    //+KEY@ loop_writes \strictly_nothing;
    for (int arc = from; arc < to; arc++) {
      int u = targets[arc];
      if (slot[u] != 0 && level[u] == below) {
        int joined = turn[owner[u]];
        if (joined < turn[node] && (best == -1 || joined > turn[owner[best]])) {
          best = u;
        }
      }
    }
    return best;
  }
}
