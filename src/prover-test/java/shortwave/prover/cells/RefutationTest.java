package shortwave.prover.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static shortwave.prover.cells.Claim.all;
import static shortwave.prover.cells.Claim.any;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import shortwave.prover.cells.Claim.Bound;
import shortwave.prover.cells.Refutation.Congruence;
import shortwave.prover.cells.Refutation.Fact;

class RefutationTest {
  @Test
  void namesOnlyThePremisesOfTheCycle() {
    assertEquals(
        "{0, 2, 3}", "" + refute(List.of(), less(1, 2), less(4, 5), less(2, 3), less(3, 1)));
  }

  @Test
  void leavesOutCasesThatPlayNoPart() {
    Claim idle = any(less(4, 5), less(5, 4));
    Claim eitherWay = any(less(1, 2), less(2, 1));
    Claim tie = any(all(equal(1, 2), less(3, 0)), all(equal(1, 2), less(0, 3)));
    assertEquals("{1, 2}", "" + refute(List.of(), idle, eitherWay, tie));
  }

  @Test
  void equalIndicesReadEqualValues() {
    List<Congruence> reads = List.of(new Congruence(equal(1, 2), equal(3, 4)));
    assertEquals("{0, 1}", "" + refute(reads, equal(1, 2), less(3, 4)));
    assertNull(refute(reads, less(1, 2), less(3, 4)));
  }

  private static Claim less(int left, int right) {
    return new Bound(left, right, -1);
  }

  private static Claim equal(int left, int right) {
    return all(new Bound(left, right, 0), new Bound(right, left, 0));
  }

  private static BitSet refute(List<Congruence> congruences, Claim... claims) {
    List<Fact> facts = new ArrayList<>();
    for (Claim claim : claims) {
      facts.add(new Fact(claim, BitSet.valueOf(new long[] {1L << facts.size()})));
    }
    return new Refutation(6, congruences).refute(facts, facts.size());
  }
}
