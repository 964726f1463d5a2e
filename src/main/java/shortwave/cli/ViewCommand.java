package shortwave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shortwave.Result;
import shortwave.Simulation;
import shortwave.io.InputException;
import shortwave.io.NamedNetwork;
import shortwave.io.Printable;
import shortwave.radio.Protocol;
import shortwave.radio.Task;
import shortwave.view.RunPage;

@Command(name = "view", description = "Write an HTML page that replays a run, round by round.")
final class ViewCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "TASK", description = "size or diameter.")
  private Task task = Task.SIZE;

  @Mixin private GraphArgument graph = new GraphArgument();
  @Mixin private ProtocolOption protocolOption = new ProtocolOption();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The page to write, such as run.html.")
  private Path output = Path.of("");

  @Override
  public Integer call() {
    Protocol protocol = protocolOption.forTask(task);
    if (output.toString().equals("-")) {
      throw new InputException("-o needs a file; for standard output give /dev/stdout");
    }
    if (wouldOverwriteGraph()) {
      throw new InputException(output + " is the network itself; give -o another file");
    }
    NamedNetwork named = graph.load(err());
    RunPage.requireDrawable(named.network());
    Simulation simulation = Simulation.of(protocol, named.network());
    Result result = RunPage.write(output, simulation, named, title(protocol));
    // Not on stdout, where the page itself may have gone.
    err().println("shortwave: wrote " + Printable.of(output.toString()) + "; open it in a browser");
    return Report.verdict(result, named, err());
  }

  private boolean wouldOverwriteGraph() {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(output, Path.of(graph.source()));
    } catch (IOException | InvalidPathException noSuchFile) {
      return false;
    }
  }

  /** Pages get passed on, so the title leaves out the directories. */
  private String title(Protocol protocol) {
    String source = graph.source().equals("-") ? "standard input" : graph.source();
    String file = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    return "Finding the " + task + " of " + file + " (" + protocol.name() + " protocol)";
  }
}
