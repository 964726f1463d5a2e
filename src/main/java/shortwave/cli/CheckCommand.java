package shortwave.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import shortwave.io.InputException;
import shortwave.oracle.Traces;

@Command(name = "check", description = "Judge a trace, and name its first bad round and node.")
final class CheckCommand extends BaseCommand {
  @Parameters(paramLabel = "TRACE", description = "A file, or - for standard input.")
  private Path trace = Path.of("");

  @Override
  public Integer call() {
    Traces.Verdict verdict = judge();
    if (verdict instanceof Traces.Invalid invalid) {
      out().println("INVALID, " + invalid.fault());
      return Main.FAILED;
    }
    out().println("valid: " + ((Traces.Valid) verdict).summary());
    return Main.OK;
  }

  private Traces.Verdict judge() {
    boolean piped = "-".equals(trace.toString());
    String name = piped ? "standard input" : trace.toString();
    try {
      if (piped) {
        return Traces.check(System.in, name);
      }
      try (InputStream in = Files.newInputStream(trace)) {
        return Traces.check(in, name);
      }
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }
}
