package shortwave.core;

import org.checkerframework.checker.index.qual.IndexFor;

/**
 * The upper sets of all levels, with their tags. The upper set of a level is an ordered set of its
 * nodes that covers the next level, and each node there is owned by the first member next to it.
 */
public final class UpperSets {
  /** No node, or no rank. */
  public static final int NONE = -1;

  final /*@ spec_public @*/ int[] owner;
  private final /*@ spec_public @*/ int[] turn;
  private final /*@ spec_public @*/ int[] count;
  private final /*@ spec_public @*/ int[] link;
  private final /*@ spec_public @*/ int[] id;
  //@ public ghost int maxDegree;

  /*@ public invariant turn.length == owner.length && count.length == owner.length;
    @ public invariant link.length == owner.length && id.length == owner.length;
    @ public invariant (\forall \bigint u; 0 <= u && u < owner.length;
    @     NONE <= owner[u] && owner[u] < owner.length);
    @*/

  /**
   * Builds the upper set of every level, in linear time.
   *
   * @param network a connected network
   * @param levels its levels
   */
  /*@ public normal_behavior
    @   requires \invariant_for(network) && \invariant_for(levels);
    @   requires levels.level.length == network.offsets.length - 1;
    @   ensures \fresh(owner) && \fresh(turn) && \fresh(count) && \fresh(link) && \fresh(id);
    @   ensures owner.length == levels.level.length;
    @   // The members are the nodes whose count is not 0. Their turns, the ranks, all differ.
    @   ensures (\forall \bigint v, w; 0 <= v && v < w && w < owner.length;
    @       0 <= turn[v] && 0 <= turn[w] && turn[v] != turn[w]);
    @   // Cover: a neighbour one level down from v has an owner, which is no later than v.
    @   ensures (\forall \bigint v, a;
    @       0 <= v && v < owner.length && network.offsets[v] <= a && a < network.offsets[v + 1]
    @           && levels.level[network.targets[a]] == levels.level[v] + 1;
    @       owner[network.targets[a]] != NONE && turn[owner[network.targets[a]]] <= turn[v]);
    @   // An owner is a neighbour one level up,
    @   ensures (\forall \bigint u; 0 <= u && u < owner.length && owner[u] != NONE;
    @       0 <= owner[u] && owner[u] < owner.length
    @       && levels.level[u] == levels.level[owner[u]] + 1
    @       && (\exists \bigint a;
    @           network.offsets[owner[u]] <= a && a < network.offsets[owner[u] + 1];
    @           network.targets[a] == u));
    @   // and a member.
    @   ensures (\forall \bigint u; 0 <= u && u < owner.length && owner[u] != NONE;
    @       count[owner[u]] > 0);
    @   // Each member owns a node, whose id is that of the member's link, or 1 without a link.
    @   ensures (\forall \bigint v; 0 <= v && v < owner.length && count[v] != 0;
    @       (\exists \bigint u; 0 <= u && u < owner.length; owner[u] == v
    @           && (link[v] == NONE ? id[u] == 1 : id[u] == id[link[v]])));
    @   // A link is a tagged neighbour one level down, and an earlier member owns it.
    @   ensures (\forall \bigint v; 0 <= v && v < owner.length && link[v] != NONE;
    @       count[v] != 0 && 0 <= link[v] && link[v] < owner.length && id[link[v]] != 0
    @       && levels.level[link[v]] == levels.level[v] + 1 && turn[owner[link[v]]] < turn[v]
    @       && (\exists \bigint a; network.offsets[v] <= a && a < network.offsets[v + 1];
    @           network.targets[a] == link[v]));
    @   // A member that has such a neighbour has a link.
    @   ensures (\forall \bigint v, a; 0 <= v && v < owner.length && count[v] != 0
    @       && network.offsets[v] <= a && a < network.offsets[v + 1] && id[network.targets[a]] != 0
    @       && levels.level[network.targets[a]] == levels.level[v] + 1
    @       && turn[owner[network.targets[a]]] < turn[v];
    @       link[v] != NONE);
    @   // Ids differ within an owner,
    @   ensures (\forall \bigint u, w;
    @       0 <= u && u < w && w < owner.length && owner[u] == owner[w] && id[w] != 0;
    @       id[u] != id[w]);
    @   // and lie in 1..bits(maxDegree), where maxDegree is the degree of some node.
    @   ensures (\forall \bigint u; 0 <= u && u < owner.length && id[u] != 0;
    @       owner[u] != NONE && 1 <= id[u] && id[u] <= Bits.bits(maxDegree));
    @   ensures (\exists \bigint v; 0 <= v && v < owner.length;
    @       network.offsets[v + 1] - network.offsets[v] == maxDegree);
    @   assignable \nothing;
    @*/
  /*+KEY@ ensures (\forall \bigint v; 0 <= v && v < owner.length;
    @       count[v] == (\num_of \bigint u; 0 <= u && u < owner.length; owner[u] == v));
    @*/
  public UpperSets(Network network, Levels levels) {
    int[] offsets = network.offsets;
    int[] targets = network.targets;
    int[] level = levels.level;
    int degree = network.maxDegree();
    int maxId = Bits.length(degree);
    int[] ring = Candidates.ring(offsets, targets, level);
    int[] turns = NodeArrays.ascending(level.length, 0);
    int[] order = NodeArrays.unroll(ring, turns);
    int[] owners = Ownership.owners(offsets, targets, level, order, turns);
    int[] counts = NodeArrays.filled(level.length, 0);
    int[] slots = Tags.slots(owners, counts, maxId);
    int[] links = Tags.links(offsets, targets, level, turns, owners, counts, slots);
    id = Ids.of(order, turns, owners, slots, links, maxId);
    owner = owners;
    turn = turns;
    count = counts;
    link = links;
    //@ set maxDegree = degree;
  }

  /** Returns whether {@code v} is in the upper set of its level. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < owner.length;
    @   ensures \result == (count[v] != 0);
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public boolean isMember(@IndexFor("count") int v) {
    return count[v] != 0;
  }

  /** Returns a number that rises as members of one level join, or {@link #NONE} for other nodes. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < owner.length;
    @   ensures \result == (count[v] != 0 ? turn[v] : NONE);
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int rank(@IndexFor({"count", "turn"}) int v) {
    return isMember(v) ? turn[v] : NONE;
  }

  /** Returns the first member next to {@code u} one level up, or {@link #NONE} for the root. */
  /*@ public normal_behavior
    @   requires 0 <= u && u < owner.length;
    @   ensures \result == owner[u];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int owner(@IndexFor("owner") int u) {
    return owner[u];
  }

  /** Returns the number of nodes that {@code v} owns. */
  /*@ public normal_behavior
    @   requires 0 <= v && v < owner.length;
    @   ensures \result == count[v];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int ownedCount(@IndexFor("count") int v) {
    return count[v];
  }

  /** Returns the id of {@code u}, or 0 if it is not tagged. */
  /*@ public normal_behavior
    @   requires 0 <= u && u < owner.length;
    @   ensures \result == id[u];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int id(@IndexFor("id") int u) {
    return id[u];
  }

  /**
   * Returns the tagged node through which rule 1 added {@code v}, or {@link #NONE}. The owner of
   * that node is the forest parent of {@code v}.
   */
  /*@ public normal_behavior
    @   requires 0 <= v && v < owner.length;
    @   ensures \result == link[v];
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public int link(@IndexFor("link") int v) {
    return link[v];
  }
}
