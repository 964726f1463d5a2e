package shortwave.lowerbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares Java with what Coq computed; proofs/check-coq keeps samples.txt true to Samples.v. */
class CoqAgreementTest {
  @Test
  void everyNodeHasTheHistoryThatCoqComputes() throws IOException {
    StringBuilder seen = new StringBuilder();
    for (List<String> line : lines("run")) {
      int[] numbers = line.subList(1, 5).stream().mapToInt(Integer::parseInt).toArray();
      List<String> expected = line.subList(5, line.size());
      List<String> labels = expected.stream().map(history -> history.split("'", -1)[1]).toList();
      Algorithm algorithm = history -> digest(numbers[2], history) % 5 < 2;
      Run run = new LabeledTree(numbers[0], numbers[1], labels).start(algorithm).after(numbers[3]);
      assertEquals(
          expected, IntStream.range(0, labels.size()).mapToObj(v -> show(run.history(v))).toList());
      expected.forEach(seen::append);
    }
    for (String event : List.of(",[", ",*", ",-")) {
      assertTrue(seen.indexOf(event) >= 0, "no sample has " + event);
    }
  }

  @Test
  void theCountsAreCoqs() throws IOException {
    for (List<String> line : lines("count")) {
      PatternCount count = new PatternCount(BigInteger.TEN.pow(9), Integer.parseInt(line.get(1)));
      assertEquals(
          line.subList(2, 5),
          List.of("" + count.labels(), "" + count.patterns(), "" + count.failingDegree()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachClaimNamesItsProofAndPassesItsSamples(LowerBoundClaim claim) throws IOException {
    String statement = "(Theorem|Corollary) " + claim.coqName() + " .*";
    assertTrue(
        Files.readAllLines(Path.of(claim.coqFile())).stream().anyMatch(s -> s.matches(statement)));
    assertEquals(0, claim.failures(10, 1));
  }

  private static List<List<String>> lines(String kind) throws IOException {
    List<String> all = Files.readAllLines(Path.of("proofs/coq/samples.txt"));
    assertEquals("shortwave-coq-samples 1", all.get(0));
    List<List<String>> lines =
        all.stream().map(s -> List.of(s.split(" "))).filter(s -> s.get(0).equals(kind)).toList();
    assertFalse(lines.isEmpty());
    return lines;
  }

  private static int digest(int seed, History history) {
    int before = history.before().map(earlier -> digest(seed, earlier)).orElse(0);
    int sum =
        switch (history.event()) {
          case START -> history.label().chars().reduce(seed, (s, bit) -> 3 * s + bit - '0' + 1);
          case MESSAGE -> 31 * before + 17 * digest(seed, history.sender().get()) + 1;
          case COLLISION -> 37 * before + 2;
          case SILENCE -> 41 * before + 3;
        };
    return sum % 1009;
  }

  private static String show(History history) {
    String before = history.before().map(earlier -> "[" + show(earlier) + ",").orElse("");
    return switch (history.event()) {
      case START -> "'" + history.label() + "'";
      case MESSAGE -> before + show(history.sender().get()) + "]";
      case COLLISION -> before + "*]";
      case SILENCE -> before + "-]";
    };
  }
}
