package shortwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shortwave.claims.errata.Erratum;
import shortwave.claims.errata.Remark;

class ErrataCommandTest {
  @Test
  void theListHasEveryId() throws IOException {
    String list = Invocation.of("errata").out();
    for (Erratum erratum : Erratum.values()) {
      assertTrue(list.contains("  " + erratum.id() + " "));
    }
    Remark.all().forEach(remark -> assertTrue(list.contains("  " + remark.id() + " ")));
    assertEquals(10, Invocation.of("errata", "--json").json().get("errata").size());
  }

  @ParameterizedTest
  @EnumSource
  void anErratumFailsAndThenSucceeds(Erratum erratum) {
    Invocation run = Invocation.of("errata", erratum.id());
    assertEquals(0, run.code(), run.err());
    assertTrue(
        run.out().matches("(?s).*In round \\d+,.* node \\d+ .*FAILED.*With the repair.*the true.*"),
        run.out());
  }

  @Test
  void jsonHasBothRuns() throws IOException {
    JsonNode run = Invocation.of("errata", "diameter-echo", "--json").json().at("/runs/0");
    assertEquals(10, run.get("round").asInt());
    assertFalse(run.at("/unrepaired/correct").asBoolean(true));
    assertEquals(3, run.at("/repaired/answer").asInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"stray-zero", "compute-recursion", "one-node"})
  void thePageTellsTheMishap(String id, @TempDir Path directory) throws IOException {
    Path page = directory.resolve("page.html");
    assertEquals(0, Invocation.of("errata", id, "-o", page.toString()).code());
    long round = Erratum.withId(id).orElseThrow().demonstrate().get(0).mishap().get().round();
    assertTrue(Files.readString(page).contains("In round " + round + ","));
  }

  @Test
  void aRemarkSaysThatNothingWasRun() {
    Invocation run = Invocation.of("errata", "label-count");
    assertEquals(0, run.code());
    assertTrue(run.out().contains("Nothing was run"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"errata nope", "errata -o page.html", "errata misprints -o page.html"})
  void misuseGetsOneLine(String line) {
    Invocation run = Invocation.of(line.split(" "));
    assertEquals(2, run.code());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count());
  }
}
