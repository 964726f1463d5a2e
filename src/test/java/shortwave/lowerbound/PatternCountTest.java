package shortwave.lowerbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternCountTest {
  private static final List<String> LABELS = List.of("", "0", "1", "00", "01", "10", "11");

  private static PatternCount count(long maxDegree, int bits) {
    return new PatternCount(BigInteger.valueOf(maxDegree), bits);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 6", "1, 3, 4", "2, 7, 2"})
  void smallCountsMatchEveryLabelingOfEveryTree(int bits, int labels, int upTo) {
    for (int degree = 1; degree <= upTo; degree++) {
      Set<Pattern> patterns = new HashSet<>();
      for (int i = degree / 2; i < degree; i++) {
        int size = degree + 1 + i;
        for (int code = 0; code < Math.pow(labels, size); code++) {
          List<String> labeling = new ArrayList<>();
          for (int rest = code; labeling.size() < size; rest /= labels) {
            labeling.add(LABELS.get(rest % labels));
          }
          patterns.add(Pattern.of(new LabeledTree(degree, i, labeling)));
        }
      }
      assertEquals(patterns.size(), count(degree, bits).patterns().intValueExact());
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 3", "2, 7"})
  void countsMatchTalliesGrownLeafByLeafUpToAndPastSaturation(int bits, int labels) {
    // A tally is a number in base 3; element n holds the tallies of exactly n leaves.
    List<Set<Integer>> tallies = new ArrayList<>(List.of(Set.of(0)));
    for (int degree = 1; degree <= 2 * labels + 4; degree++) {
      Set<Integer> ofRoot = tallies.get(degree - 1);
      Set<Integer> ofHub = new HashSet<>();
      tallies.subList(degree / 2, degree).forEach(ofHub::addAll);
      assertEquals(
          (long) labels * labels * ofRoot.size() * ofHub.size(),
          count(degree, bits).patterns().longValueExact());
      tallies.add(
          ofRoot.stream()
              .flatMap(
                  tally ->
                      IntStream.iterate(1, digit -> 3 * digit)
                          .limit(labels)
                          .mapToObj(digit -> tally / digit % 3 == 2 ? tally : tally + digit))
              .collect(Collectors.toSet()));
    }
  }

  @Test
  void theFailingDegreeIsTheFirstAtWhichTreesOutnumberPatterns() {
    for (int bits = 0; bits <= 1; bits++) {
      int failing = count(1, bits).failingDegree().intValueExact();
      for (int degree = 1; degree < failing + 10; degree++) {
        assertEquals(degree >= failing, count(degree, bits).provesFailure());
      }
    }
    for (int bits = 2; bits <= PatternCount.MAX_BITS; bits++) {
      BigInteger failing = count(1, bits).failingDegree();
      assertTrue(new PatternCount(failing, bits).provesFailure());
      assertFalse(new PatternCount(failing.subtract(BigInteger.ONE), bits).provesFailure());
    }
  }

  @Test
  void argumentsOutOfRangeAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> count(0, 1));
    assertThrows(IllegalArgumentException.class, () -> count(5, -1));
    assertThrows(IllegalArgumentException.class, () -> count(5, PatternCount.MAX_BITS + 1));
  }
}
