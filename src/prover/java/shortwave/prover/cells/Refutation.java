package shortwave.prover.cells;

import static shortwave.prover.cells.Differences.union;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.prover.cells.Claim.All;
import shortwave.prover.cells.Claim.Any;
import shortwave.prover.cells.Claim.Bound;

/** Looks for a contradiction among claims by cases, and skips the cases that play no part in it. */
final class Refutation {
  private static final int MOST_CASES = 3000;

  /** A claim and the numbers of the premises that it rests on. */
  record Fact(Claim claim, BitSet why) {}

  /** A claim that holds once two numbers are equal: two reads of one array then agree. */
  record Congruence(Claim sameIndex, Claim sameValue) {}

  private final Differences known;
  private final List<Congruence> congruences;
  private int casesLeft = MOST_CASES;

  Refutation(int integers, List<Congruence> congruences) {
    known = new Differences(integers);
    this.congruences = congruences;
  }

  /**
   * Returns the premises of a contradiction, or null if it finds none.
   *
   * @param unused a number above those of all premises
   */
  @Nullable BitSet refute(Collection<Fact> facts, int unused) {
    List<Fact> open = new ArrayList<>(facts);
    BitSet conflict = propagate(open);
    if (conflict != null || open.isEmpty() || casesLeft-- <= 0) {
      return conflict;
    }
    Fact choice = open.stream().min(Comparator.comparingInt(Refutation::width)).orElseThrow();
    open.removeIf(fact -> fact == choice);
    BitSet assumed = new BitSet();
    assumed.set(unused);
    BitSet premises = choice.why();
    int version = known.version();
    for (Claim option : ((Any) choice.claim()).parts()) {
      List<Fact> inCase = new ArrayList<>(open);
      inCase.add(0, new Fact(option, assumed));
      conflict = refute(inCase, unused + 1);
      known.revertTo(version);
      if (conflict == null || !conflict.get(unused)) {
        return conflict;
      }
      premises = union(premises, conflict);
      premises.clear(unused);
    }
    return premises;
  }

  private static int width(Fact fact) {
    return ((Any) fact.claim()).parts().size();
  }

  /** Draws all conclusions that need no cases, and leaves the undecided disjunctions in a list. */
  private @Nullable BitSet propagate(List<Fact> open) {
    int version;
    do {
      version = known.version();
      Deque<Fact> queue = new ArrayDeque<>(open);
      open.clear();
      for (Congruence congruence : congruences) {
        BitSet why = proof(congruence.sameIndex(), true);
        if (why != null) {
          queue.add(new Fact(congruence.sameValue(), why));
        }
      }
      while (!queue.isEmpty()) {
        Fact fact = queue.pop();
        BitSet against = proof(fact.claim(), false);
        if (against != null) {
          return union(fact.why(), against);
        } else if (proof(fact.claim(), true) == null) {
          absorb(fact, queue, open);
        }
      }
    } while (known.version() != version);
    return null;
  }

  private void absorb(Fact fact, Deque<Fact> queue, List<Fact> open) {
    if (fact.claim() instanceof Bound bound) {
      known.add(bound, fact.why());
    } else if (fact.claim() instanceof All all) {
      all.parts().forEach(part -> queue.push(new Fact(part, fact.why())));
    } else {
      BitSet why = fact.why();
      List<Claim> possible = new ArrayList<>();
      for (Claim part : ((Any) fact.claim()).parts()) {
        BitSet against = proof(part, false);
        if (against == null) {
          possible.add(part);
        } else {
          why = union(why, against);
        }
      }
      if (possible.size() == 1) {
        queue.push(new Fact(possible.get(0), why));
      } else {
        open.add(new Fact(new Any(possible), why));
      }
    }
  }

  /** Returns the premises by which the known bounds give a claim this truth value, or null. */
  private @Nullable BitSet proof(Claim claim, boolean value) {
    if (claim instanceof Bound bound) {
      return known.proof(value ? bound : bound.negated());
    }
    boolean needsAll = claim instanceof All == value;
    BitSet premises = needsAll ? new BitSet(0) : null;
    for (Claim part : claim instanceof All all ? all.parts() : ((Any) claim).parts()) {
      BitSet why = proof(part, value);
      if (needsAll == (why == null)) {
        return why;
      } else if (premises != null && why != null) {
        premises.or(why);
      }
    }
    return premises;
  }
}
