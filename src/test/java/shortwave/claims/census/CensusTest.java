package shortwave.claims.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import shortwave.Protocols;
import shortwave.claims.errata.Erratum;
import shortwave.graph.Graph6;
import shortwave.io.InputException;

class CensusTest {
  private static final String FOUR_PATH = Graph6.encode(Erratum.DIAMETER_ECHO.counterexample());

  @Test
  void allProtocolsPassOnEveryConnectedNumberedGraphOfUpToSixNodes() {
    List<Failure> failures = new ArrayList<>();
    Totals totals = new Census(Protocols.all(), 2).run(Batches.numbered(6), failures::add);
    assertEquals(List.of(), failures);
    assertEquals(Map.of(1, 1L, 2, 1L, 3, 4L, 4, 38L, 5, 728L, 6, 26_704L), totals.graphsByNodes());
    assertEquals(0, totals.failures());
  }

  @Test
  void failuresComeInTheSameOrderOnAnyNumberOfThreads() {
    assertFalse(failingCodes(1).isEmpty());
    assertEquals(failingCodes(1), failingCodes(5));
  }

  private static List<String> failingCodes(int threads) {
    List<String> codes = new ArrayList<>();
    Totals totals =
        new Census(Erratum.DIAMETER_ECHO.unrepaired(), threads)
            .run(Batches.numbered(5), failure -> codes.add(Graph6.encode(failure.network())));
    assertEquals(codes.size(), totals.failures());
    return codes;
  }

  @Test
  void aGraphThatFailsTwoProtocolsCountsOnce() {
    List<Failure> failures = new ArrayList<>();
    Totals totals =
        new Census(Erratum.ONE_NODE.unrepaired(), 1).run(Batches.numbered(2), failures::add);
    assertEquals(2, failures.size());
    assertEquals(1, totals.failures());
  }

  @Test
  void aBadLineIsNamedAfterTheFailuresBeforeIt() {
    String text = "A_\n".repeat(3000) + FOUR_PATH + "\n\nA\n" + FOUR_PATH + "\n";
    Batches lines =
        Batches.graph6(new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)), "in");
    List<Failure> failures = new ArrayList<>();
    Census census = new Census(Erratum.DIAMETER_ECHO.unrepaired(), 3);
    Exception e = assertThrows(InputException.class, () -> census.run(lines, failures::add));
    assertTrue(e.getMessage().startsWith("in: line 3003: "), e.getMessage());
    assertEquals(1, failures.size());
    assertEquals(3001, census.progress().graphs());
  }

  @Test
  void anEndlessStreamIsNotReadAhead() {
    byte[] line = (FOUR_PATH + "\n").getBytes(StandardCharsets.US_ASCII);
    long[] read = {0};
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return line[(int) (read[0]++ % line.length)];
          }
        };
    Census census = new Census(Erratum.DIAMETER_ECHO.unrepaired(), 1);
    assertThrows(
        IllegalStateException.class,
        () ->
            census.run(
                Batches.graph6(endless, "in"),
                failure -> {
                  throw new IllegalStateException("seen enough");
                }));
    assertTrue(read[0] < 50_000, read[0] + " bytes");
  }
}
