package shortwave.lowerbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final LabeledTree TREE = new LabeledTree(2, 1, List.of("0", "1", "", "00"));

  @Test
  void separateRunsShareOneObjectAfterThousandsOfRounds() {
    History first = TREE.rootHistory(Algorithm.seeded(4), 5000);
    assertSame(first, TREE.rootHistory(Algorithm.seeded(4), 5000));
    assertEquals(5000, first.round());
    assertNotEquals(first, TREE.rootHistory(Algorithm.seeded(8), 5000));
  }

  @Test
  void everyPartOfAHistoryCounts() {
    History zero = History.start("0");
    History twoZeros = History.start("00");
    List<History> all =
        List.of(
            zero,
            twoZeros,
            zero.afterSilence(),
            zero.afterCollision(),
            zero.afterMessage(zero),
            zero.afterMessage(twoZeros),
            zero.afterSilence().afterSilence(),
            zero.afterCollision().afterSilence());
    assertEquals(all.size(), Set.copyOf(all).size());
    // A set compares hashes first, which would hide a lax equals.
    all.forEach(one -> assertEquals(1, all.stream().filter(one::equals).count()));
  }

  @Test
  void negativeRoundsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> TREE.rootHistory(history -> true, -1));
  }
}
