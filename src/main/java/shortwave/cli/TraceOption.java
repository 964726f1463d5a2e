package shortwave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Option;
import shortwave.Result;
import shortwave.Simulation;
import shortwave.io.AtomicFile;
import shortwave.io.InputException;
import shortwave.io.NamedNetwork;
import shortwave.oracle.Traces;
import shortwave.radio.Engine;
import shortwave.radio.Observer;

/** The {@code --trace} option; a mixin. */
final class TraceOption {
  @Option(names = "--trace", paramLabel = "FILE", description = "Write the run as JSON Lines.")
  private @Nullable Path file;

  /** Refuses a trace that would replace the input. */
  void spare(String input) {
    Path target = file;
    if (target != null && isSameFile(target, input)) {
      throw new InputException("--trace would overwrite the input, " + input);
    }
  }

  private static boolean isSameFile(Path target, String input) {
    try {
      return Files.isRegularFile(target) && Files.isSameFile(target, Path.of(input));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  /** Runs the simulation, and writes its trace if one was asked for. */
  Result run(Simulation simulation, Engine engine, Observer observer, NamedNetwork named) {
    Path target = file;
    if (target == null) {
      return simulation.run(engine, observer);
    }
    List<Result> result = new ArrayList<>();
    AtomicFile.write(
        target, out -> result.add(Traces.record(simulation, engine, observer, named::name, out)));
    return result.get(0);
  }
}
