package shortwave.cli;

import java.util.Iterator;
import picocli.CommandLine.Option;
import shortwave.Protocols;
import shortwave.io.InputException;
import shortwave.radio.Protocol;
import shortwave.radio.Task;

/** The {@code --protocol} option; a mixin. */
final class ProtocolOption {
  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private String name = "paper";

  Protocol forTask(Task task) {
    try {
      return Protocols.named(task, name);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Protocols.all().stream().map(Protocol::name).distinct().iterator();
    }
  }
}
