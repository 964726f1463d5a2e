package shortwave.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import shortwave.io.AtomicFile;
import shortwave.io.InputException;
import shortwave.io.Printable;
import shortwave.oracle.Vectors;

@Command(name = "vectors", description = "Write the test vectors of specs/vectors.")
final class VectorsCommand extends BaseCommand {
  @Parameters(paramLabel = "DIRECTORY", description = "Where to write them; made if missing.")
  private Path directory = Path.of("");

  @Override
  public Integer call() {
    try {
      Files.createDirectories(directory);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(directory + ": not a directory", e);
    } catch (IOException e) {
      throw InputException.of("cannot make " + directory, e);
    }
    Vectors.files()
        .forEach(
            (name, text) -> {
              Path file = directory.resolve(name);
              AtomicFile.write(file, text);
              out().println(Printable.of(file.toString()));
            });
    return Main.OK;
  }
}
