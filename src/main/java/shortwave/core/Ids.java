package shortwave.core;

/**
 * The ids of the tagged nodes. A member's first node takes the id of the member's link, or 1
 * without a link. Each later one takes the least id that is left.
 */
final class Ids {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Ids() {}

  /** Returns the id of each node, given the slots and links of {@link Tags}. */
  /*@ normal_behavior
    @   requires order.length == slot.length && turn.length == slot.length;
    @   requires owner.length == slot.length && link.length == slot.length;
    @   requires (\forall \bigint t; 0 <= t && t < slot.length;
    @       0 <= order[t] && order[t] < slot.length && turn[order[t]] == t);
    @   requires (\forall \bigint v; 0 <= v && v < slot.length;
    @       0 <= turn[v] && turn[v] < slot.length && order[turn[v]] == v);
    @   requires (\forall \bigint u; 0 <= u && u < slot.length && slot[u] != 0;
    @       0 < slot[u] && slot[u] <= maxId && 0 <= owner[u] && owner[u] < slot.length);
    @   requires (\forall \bigint v; 0 <= v && v < slot.length && link[v] != -1;
    @       0 <= link[v] && link[v] < slot.length && slot[link[v]] != 0
    @       && turn[owner[link[v]]] < turn[v]);
    @   ensures \fresh(\result) && \result.length == slot.length;
    @   ensures (\forall \bigint u; 0 <= u && u < slot.length;
    @       slot[u] == 0 ? \result[u] == 0 : 1 <= \result[u] && \result[u] <= maxId);
    @   ensures (\forall \bigint u, w;
    @       0 <= u && u < w && w < slot.length && owner[u] == owner[w] && slot[u] < slot[w];
    @       \result[u] != \result[w]);
    @   ensures (\forall \bigint u; 0 <= u && u < slot.length && slot[u] == 1;
    @       link[owner[u]] == -1 ? \result[u] == 1 : \result[u] == \result[link[owner[u]]]);
    @   assignable \nothing;
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes owners nodes
  static int[] of(int[] order, int[] turn, int[] owner, int[] slot, int[] link, int maxId) {
    int[] first = firstIds(order, turn, owner, slot, link, maxId);
    int[] id = NodeArrays.filled(slot.length, 0);
    /*@ loop_invariant 0 <= i && i <= slot.length;
      @ loop_invariant (\forall \bigint u; 0 <= u && u < i;
      @     slot[u] == 0 ? id[u] == 0
      @     : slot[u] == 1 ? id[u] == first[owner[u]]
      @     : slot[u] <= first[owner[u]] ? id[u] == slot[u] - 1
      @     : id[u] == slot[u]);
      @ loop_writes id[*];
      @ decreases slot.length - i;
      @*/
    for (int i = 0; i < slot.length; i++) {
      id[i] = slot[i] == 0 ? 0 : id(slot[i], first[owner[i]]);
    }
    return id;
  }

  /** Hands the first id of each member down the forest, whose parents come earlier in the order. */
  /*@ private normal_behavior
    @   requires order.length == slot.length && turn.length == slot.length;
    @   requires owner.length == slot.length && link.length == slot.length;
    @   requires (\forall \bigint t; 0 <= t && t < slot.length;
    @       0 <= order[t] && order[t] < slot.length && turn[order[t]] == t);
    @   requires (\forall \bigint v; 0 <= v && v < slot.length;
    @       0 <= turn[v] && turn[v] < slot.length && order[turn[v]] == v);
    @   requires (\forall \bigint u; 0 <= u && u < slot.length && slot[u] != 0;
    @       0 < slot[u] && slot[u] <= maxId && 0 <= owner[u] && owner[u] < slot.length);
    @   requires (\forall \bigint v; 0 <= v && v < slot.length && link[v] != -1;
    @       0 <= link[v] && link[v] < slot.length && slot[link[v]] != 0
    @       && turn[owner[link[v]]] < turn[v]);
    @   ensures \fresh(\result) && \result.length == slot.length;
    @   ensures (\forall \bigint v; 0 <= v && v < slot.length && \result[v] != 1;
    @       1 < \result[v] && \result[v] <= maxId && link[v] != -1);
    @   ensures (\forall \bigint v; 0 <= v && v < slot.length && link[v] != -1;
    @       slot[link[v]] == 1 ? \result[v] == \result[owner[link[v]]]
    @       : slot[link[v]] <= \result[owner[link[v]]] ? \result[v] == slot[link[v]] - 1
    @       : \result[v] == slot[link[v]]);
    @   assignable \nothing;
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract makes links and owners nodes
  private static int[] firstIds(
      int[] order, int[] turn, int[] owner, int[] slot, int[] link, int maxId) {
    int[] first = NodeArrays.filled(slot.length, 1);
    /*@ loop_invariant 0 <= i && i <= slot.length;
      @ loop_invariant (\forall \bigint v; 0 <= v && v < slot.length && first[v] != 1;
      @     1 < first[v] && first[v] <= maxId && link[v] != -1);
      @ loop_invariant (\forall \bigint v;
      @     0 <= v && v < slot.length && link[v] != -1 && turn[v] < i;
      @     slot[link[v]] == 1 ? first[v] == first[owner[link[v]]]
      @     : slot[link[v]] <= first[owner[link[v]]] ? first[v] == slot[link[v]] - 1
      @     : first[v] == slot[link[v]]);
      @ loop_writes first[*];
      @ decreases slot.length - i;
      @*/
    for (int i = 0; i < slot.length; i++) {
      int node = order[i];
      int shared = link[node];
      if (shared != -1) {
        first[node] = id(slot[shared], first[owner[shared]]);
      }
    }
    return first;
  }

  /** Returns entry {@code slot} of: {@code first}, then 1, 2, 3 and so on without {@code first}. */
  /*@ private normal_behavior
    @   requires slot >= 1;
    @   ensures slot == 1 ? \result == first
    @       : slot <= first ? \result == slot - 1 : \result == slot;
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int id(int slot, int first) {
    return slot == 1 ? first : slot <= first ? slot - 1 : slot;
  }
}
