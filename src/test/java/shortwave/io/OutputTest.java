package shortwave.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shortwave.io.Reading.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @Test
  void failedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("run.html");
    AtomicFile.write(file, "first");
    AtomicFile.write(file, "süd");
    AtomicFile.Content failing =
        out -> {
          out.write("half".repeat(9000));
          throw new IOException("disk full");
        };
    assertRefused("run.html: disk full", () -> AtomicFile.write(file, failing));
    assertEquals("süd", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
    assertRefused("no such file", () -> AtomicFile.write(folder.resolve("a/b"), ""));
    assertRefused("cannot write", () -> AtomicFile.write(folder, ""));
  }

  @Test
  void terminalControlsBecomeText() {
    String shown = Printable.of("ü\u001b[2J\u202e😀");
    assertEquals("ü\\u001b[2J\\u202e😀", shown);
    assertEquals(shown, Printable.of(shown));
  }
}
