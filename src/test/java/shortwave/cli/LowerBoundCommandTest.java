package shortwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowerBoundCommandTest {
  private final StringWriter err = new StringWriter();

  private String lowerBound(int exitCode, String options) {
    StringWriter out = new StringWriter();
    String[] args = ("lower-bound " + options).split(" ");
    assertEquals(exitCode, Main.run(new PrintWriter(out), new PrintWriter(err), args), "" + err);
    return out.toString();
  }

  private JsonNode json(String options) throws IOException {
    return new ObjectMapper().readTree(lowerBound(0, options + " --json"));
  }

  @Test
  void theManualShowsRealOutput() throws IOException {
    String manual = String.join("\n", Files.readAllLines(Path.of("specs/lower-bound.md")));
    List<MatchResult> examples =
        Pattern.compile("\\$ ./shortwave lower-bound (.*)\n([^`]*)```")
            .matcher(manual)
            .results()
            .toList();
    assertFalse(examples.isEmpty());
    for (MatchResult example : examples) {
      assertEquals(
          example.group(2).lines().toList(), lowerBound(0, example.group(1)).lines().toList());
    }
  }

  @Test
  void oneBitFailsFromTheDegreeThatItPrints() throws IOException {
    JsonNode below = json("--max-degree 6498 --bits 1");
    assertEquals(3249, below.get("trees").intValue());
    assertEquals("3249", below.get("patterns").textValue());
    assertEquals("6561", below.get("patternBound").textValue());
    assertFalse(below.get("provablyFails").booleanValue());
    String failing = below.get("failingDegree").textValue();
    assertTrue(json("--max-degree " + failing + " --bits 1").get("provablyFails").booleanValue());
  }

  @Test
  void hugeCountsAreRoundedInTextAndExactInJson() throws IOException {
    String options = "--max-degree 1" + "0".repeat(50) + " --bits 12";
    assertTrue(lowerBound(0, options).contains("degree about 1.000e+50,"));
    assertTrue(json(options).get("failingDegree").textValue().matches("[0-9]{7825}"));
  }

  @Test
  void theAdversaryGivesBothTreesAndTheirRuns() throws IOException {
    JsonNode adversary =
        json("--max-degree 40 --bits 9 --scheme paper --rounds 200").get("adversary");
    assertTrue(adversary.get("historiesEqual").booleanValue());
    JsonNode smaller = adversary.at("/trees/0");
    JsonNode larger = adversary.at("/trees/1");
    assertTrue(smaller.get("nodes").intValue() < larger.get("nodes").intValue());
    assertEquals(larger.get("nodes").intValue(), larger.get("labels").size());
    assertEquals(200, smaller.get("root").size());
    assertEquals(smaller.get("root"), larger.get("root"));
    assertEquals(
        Set.of("transmit", "message", "collision", "silence"),
        Set.copyOf(smaller.findValuesAsText("event")));
  }

  @Test
  void theAdversarySaysWhenItFindsNothing() throws IOException {
    assertTrue(lowerBound(0, "--max-degree 20 --scheme fast").contains("found no pair"));
    JsonNode uncut = json("--max-degree 20 --bits 99 --scheme paper");
    assertFalse(uncut.get("adversary").get("found").booleanValue());
    assertFalse(uncut.has("patterns"));
  }

  @ParameterizedTest
  @CsvSource({
    "--bits 1, --max-degree",
    "--max-degree 8, give --bits",
    "--max-degree 0 --bits 1, from 1 up",
    "--max-degree 1e9 --bits 1, from 1 up",
    "--max-degree 8 --bits -1, at least 0",
    "--max-degree 8 --bits 13, at most 12",
    "--max-degree 8 --bits 99999999999, --bits",
    "--max-degree 8 --scheme none, there are: paper",
    "--max-degree 10001 --scheme paper, at most 10000",
    "--max-degree 8 --scheme paper --rounds 0, from 1 to 1000"
  })
  void badArgumentsGetOneLine(String options, String cause) {
    assertEquals("", lowerBound(2, options));
    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains(cause), err.toString());
  }
}
