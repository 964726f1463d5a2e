package shortwave.claims.errata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import shortwave.core.Bits;
import shortwave.core.Levels;
import shortwave.core.Network;

/** The paper's pseudocode for the upper set of one level, step by step, under a limit on calls. */
final class PrintedCompute {
  /** Far more than the small networks that this is for have nodes; each call should add one. */
  static final int CALL_LIMIT = 200;

  enum Reading {
    /** As printed: a member stays a candidate, and the recursion is on the caller's own node. */
    LITERAL,
    /** A member is no longer a candidate; the rest as printed. */
    MEMBERS_LEAVE,
    /**
     * Also the recursion is on the candidate, each member gives ids, and useless nodes go first.
     */
    MENDED
  }

  private final Network network;
  private final Levels levels;
  private final Reading reading;
  private final SortedSet<Integer> candidates = new TreeSet<>();
  private final List<Integer> members = new ArrayList<>();
  private final int[] ids;

  PrintedCompute(Network network, Levels levels, Reading reading) {
    this.network = network;
    this.levels = levels;
    this.reading = reading;
    this.ids = new int[network.size()];
  }

  /** Runs ComputeSet, once for each object, and tells whether it ended within the limit. */
  boolean computeSet(int level) {
    IntStream.range(0, network.size())
        .filter(v -> levels.level(v) == level)
        .filter(v -> reading != Reading.MENDED || !below(v).isEmpty())
        .forEach(candidates::add);
    for (int v = 0; v < network.size() && !overran(); v++) {
      if (candidates.contains(v)) {
        compute(v, 1);
      }
    }
    return !overran();
  }

  /** Returns the node of each call, in order. */
  List<Integer> members() {
    return members;
  }

  int id(int u) {
    return ids[u];
  }

  private void compute(int v, int firstId) {
    members.add(v);
    Set<Integer> usedIds = new HashSet<>(Set.of(firstId));
    candidates.removeIf(
        other -> members.contains(other) ? reading != Reading.LITERAL : uncovered(other).isEmpty());
    if (candidates.isEmpty() && reading != Reading.MENDED) {
      return;
    }
    List<Integer> owned = uncovered(v);
    for (int i = 0; i < Bits.length(owned.size()); i++) {
      int u = owned.get(i);
      int id = i == 0 ? firstId : leastNotIn(usedIds);
      ids[u] = id;
      for (Optional<Integer> next = candidateAbove(u);
          next.isPresent() && !overran();
          next = candidateAbove(u)) {
        compute(reading == Reading.MENDED ? next.get() : v, id);
      }
      usedIds.add(id);
    }
  }

  private boolean overran() {
    return members.size() >= CALL_LIMIT;
  }

  private Optional<Integer> candidateAbove(int u) {
    return candidates.stream().filter(v -> below(v).contains(u)).findFirst();
  }

  /** The paper's N': the nodes below v that no member before v covers. */
  private List<Integer> uncovered(int v) {
    List<Integer> uncovered = new ArrayList<>(below(v));
    members.stream().takeWhile(w -> w != v).forEach(w -> uncovered.removeAll(below(w)));
    return uncovered;
  }

  private List<Integer> below(int v) {
    return IntStream.range(0, network.degree(v))
        .mapToObj(i -> network.neighbour(v, i))
        .filter(u -> levels.level(u) > levels.level(v))
        .toList();
  }

  private static int leastNotIn(Set<Integer> used) {
    int id = 1;
    while (used.contains(id)) {
      id++;
    }
    return id;
  }
}
