package shortwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewCommandTest {
  @TempDir private Path directory;

  @Test
  void writesAPageThatNamesTheFileButNotItsDirectory() throws IOException {
    Path graph = Files.writeString(directory.resolve("pair.edges"), "1 2\n");
    Path page = directory.resolve("run.html");
    Invocation view =
        Invocation.of("view", "diameter", "" + graph, "--protocol", "fast", "-o", "" + page);
    assertEquals(Main.OK, view.code());
    assertEquals("", view.out());
    assertTrue(view.err().contains("wrote " + page));
    assertTrue(
        Files.readString(page).contains("\"Finding the diameter of pair.edges (fast protocol)\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gen:star:2000|2,001 nodes, and a page holds 2,000; draw a smaller network",
        "gen:complete:501|125,250 edges, and a page holds 125,000",
        "gen:path:600|1,199 waves through 600 nodes make 719,400 relays",
        "gen:path:600|try --protocol fast"
      })
  void refusesTooLargeARunAndKeepsTheOldPage(String graph, String reason) throws IOException {
    Path page = Files.writeString(directory.resolve("run.html"), "old");
    Invocation view = Invocation.of("view", "size", graph, "-o", "" + page);
    assertEquals(Main.BAD_INPUT, view.code());
    assertEquals(1, view.err().lines().count());
    assertTrue(view.err().startsWith("shortwave: too large to draw: "), view.err());
    assertTrue(view.err().contains(reason), view.err());
    assertEquals("old", Files.readString(page));
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(List.of(page), files.toList());
    }
  }

  @Test
  void drawsTheLargestNetworkWithTheProtocolThatItAdvises() {
    String page = "" + directory.resolve("run.html");
    Invocation view = Invocation.of("view", "size", "gen:path:2000", "--protocol=fast", "-o", page);
    assertEquals(Main.OK, view.code());
  }

  @Test
  void doesNotOverwriteTheNetwork() throws IOException {
    Path graph = Files.writeString(directory.resolve("pair.edges"), "1 2\n");
    Path sameFile = directory.resolve(".").resolve("pair.edges");
    assertEquals(
        Main.BAD_INPUT, Invocation.of("view", "size", "" + graph, "-o", "" + sameFile).code());
    assertEquals("1 2\n", Files.readString(graph));
  }

  @Test
  void doesNotTakeADashForAFileName() {
    Invocation view = Invocation.of("view", "size", "gen:path:2", "-o", "-");
    assertEquals(Main.BAD_INPUT, view.code());
    assertTrue(view.err().contains("/dev/stdout"));
  }

  @Test
  void saysWhenThePageCannotBeWritten() {
    Path page = directory.resolve("missing").resolve("run.html");
    Invocation view = Invocation.of("view", "size", "gen:path:2", "-o", "" + page);
    assertEquals(Main.BAD_INPUT, view.code());
    assertEquals("shortwave: cannot write " + page + ": no such file or directory\n", view.err());
  }
}
