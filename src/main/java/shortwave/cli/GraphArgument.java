package shortwave.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shortwave.io.InputException;
import shortwave.io.NamedNetwork;
import shortwave.io.NetworkReader;

/** The GRAPH argument and the options that say how to read it; a mixin for every command. */
final class GraphArgument {
  @Parameters(
      index = "0+",
      paramLabel = "GRAPH",
      description = "A file, - for standard input, or a generator such as gen:grid:30x30.")
  private String graph = "";

  @Option(names = "--largest-component", description = "Keep only the largest component.")
  private boolean largestComponent;

  /** Returns GRAPH as it was typed. */
  String source() {
    return graph;
  }

  /** Returns a connected network, or throws {@link InputException}. */
  NamedNetwork load(PrintWriter notes) {
    NamedNetwork whole = new NetworkReader().read(graph);
    NamedNetwork largest = whole.largestComponent();
    if (largest != whole && !largestComponent) {
      throw new InputException(graph + ": not connected; try --largest-component");
    }
    return largest;
  }
}
