package shortwave.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shortwave.claims.census.Tampered;
import shortwave.claims.errata.Erratum;
import shortwave.core.Network;
import shortwave.radio.Protocol;
import shortwave.size.SizeLayout;

class AuditTest {
  @Test
  void theSpecHasTheSameTable() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("specs/claims.md")).stream()
            .dropWhile(line -> !line.startsWith("| claim |"))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .toList();
    assertEquals(Claim.all().stream().map(AuditTest::row).toList(), rows);
  }

  private static String row(Claim claim) {
    String strength = claim.evidence().strength(Audit.USUAL_MAX_NODES);
    String verdict = new Verdict(claim, strength, Optional.empty()).word();
    String repairs = claim.repairs().stream().map(Erratum::id).collect(Collectors.joining(", "));
    List<String> cells =
        List.of(claim.name(), claim.statement(), verdict, repairs, strength, claim.where());
    return "| " + String.join(" | ", cells) + " |";
  }

  @Test
  void eachClaimPointsToAFileThatExists() {
    for (Claim claim : Claim.all()) {
      String file = claim.where().substring(claim.where().lastIndexOf(' ') + 1);
      assertTrue(Files.isRegularFile(Path.of(file)), file);
    }
  }

  @Test
  void aFaultyProtocolRefutesJustTheClaimsThatItBreaks() {
    assertEquals(
        List.of("Proposition 4.1, outputs", "Time for the diameter"),
        refutedWithout(Erratum.DIAMETER_ECHO));
    assertEquals(
        List.of(
            "Claim 1",
            "Claim 2",
            "Lemma 3.2",
            "Corollary 3.1",
            "Theorem 3.1, outputs",
            "Time for the size"),
        refutedWithout(Erratum.STRAY_ZERO));
  }

  private static List<String> refutedWithout(Erratum erratum) {
    Protocol faulty = Tampered.passingOff(erratum.unrepaired().get(0));
    return new Audit(List.of(faulty), 2, 1)
        .run().stream()
            .filter(verdict -> verdict.word().equals("FAILS"))
            .map(verdict -> verdict.claim().name())
            .toList();
  }

  @Test
  void theSamplesMakeMembersWaitAndKeepToTheirSize() {
    List<Network> samples = Audit.sampledNetworks(100);
    assertTrue(samples.stream().allMatch(network -> network.size() <= Audit.MAX_SAMPLED_NODES));
    assertTrue(samples.stream().filter(network -> lastBlock(network) >= 3).count() >= 20);
  }

  private static int lastBlock(Network network) {
    SizeLayout layout = new SizeLayout(network);
    return IntStream.range(0, network.size()).map(layout::finishingBlock).max().orElseThrow();
  }

  @Test
  void anAuditWithoutEvidenceIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Audit(0, 1));
    assertThrows(IllegalArgumentException.class, () -> new Audit(1, 0));
  }
}
