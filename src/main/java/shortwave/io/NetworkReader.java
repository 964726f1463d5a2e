package shortwave.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a network from a file of any {@link Format}, packed with gzip or not. The format is
 * detected; the setters, which chain, settle what a file leaves open. For example:
 *
 * <pre>{@code
 * NamedNetwork backbone = new NetworkReader().read(Path.of("backbone.graphml"));
 * NamedNetwork masts = new NetworkReader().range(250).read(Path.of("masts.csv"));
 * }</pre>
 *
 * <p>The result is simple and undirected, and may be disconnected. Input that is bad, ambiguous or
 * too large gives an {@link InputException}; an option that its message names is a setter here.
 */
public final class NetworkReader {
  private final ReadOptions options = new ReadOptions();
  private Consumer<String> notes = note -> {};

  /** Starts with everything left to detection, and with notes discarded. */
  public NetworkReader() {}

  /** Reads this format, whatever the content and the extension suggest. */
  public NetworkReader format(Format format) {
    options.format = format;
    return this;
  }

  /** Reads station positions, and links two stations when their distance is at most this. */
  public NetworkReader range(double range) {
    if (range < 0 || !Double.isFinite(range)) {
      throw new InputException("--range must be a finite number, at least 0");
    }
    options.range = range;
    return this;
  }

  /** Sets the encoding of a file that has no byte-order mark. */
  public NetworkReader encoding(Charset encoding) {
    options.encoding = encoding;
    return this;
  }

  /** Says whether a table starts with a header. */
  public NetworkReader header(boolean present) {
    options.header = present;
    return this;
  }

  /** Sets what separates a table's columns; a space stands for any run of spaces and tabs. */
  public NetworkReader delimiter(char delimiter) {
    if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
      throw new InputException("--delimiter cannot be a quote or a line end");
    }
    options.delimiter = delimiter;
    return this;
  }

  /**
   * Picks a table's columns, by header name or by number from 1: the two ends of an edge, or a
   * station's name, x, y and perhaps z.
   */
  public NetworkReader columns(String... columns) {
    options.columns = List.of(columns).stream().map(String::strip).toList();
    return this;
  }

  /** Receives, after each successful read, what was read and then each thing that was dropped. */
  public NetworkReader notes(Consumer<String> listener) {
    notes = listener;
    return this;
  }

  /** Reads a file, standard input for {@code -}, or a generator such as {@code gen:grid:9x9}. */
  public NamedNetwork read(String graph) {
    if (graph.startsWith(GeneratorSpec.PREFIX)) {
      if (options.format != null || options.describeTable()) {
        throw new InputException(graph + ": --format, --range and table options are for files");
      }
      return GeneratorSpec.generate(graph);
    }
    try {
      return "-".equals(graph) ? read(System.in, "standard input") : read(Path.of(graph));
    } catch (InvalidPathException e) {
      throw new InputException(graph + ": not a file name in this system's locale", e);
    }
  }

  /** Reads a file. */
  public NamedNetwork read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(Printable.quote(file.toString()) + " is a directory, not a file");
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(bytes, file.toString());
    } catch (IOException e) {
      throw InputException.of(file.toString(), e);
    }
  }

  /** Reads a stream and leaves it open. The name is for messages, and its extension counts. */
  public NamedNetwork read(InputStream bytes, String name) {
    Text text = new Text(bytes, name, options.encoding);
    Format chosen = options.format;
    Detector.Verdict verdict =
        chosen == null ? Detector.detect(text, options) : new Detector.Verdict(chosen, "");
    String title = verdict.format().title();
    requireFittingOptions(verdict.format(), text);
    Draft draft = new Draft(text);
    NamedNetwork result;
    try {
      result = parse(verdict.format(), text, draft);
    } catch (InputException e) {
      String doubt = " (read as " + title + " by " + verdict.doubt() + "; --format overrides that)";
      throw verdict.doubt().isEmpty() ? e : new InputException(e.getMessage() + doubt, e);
    }
    String nodes = Numbers.count(result.network().size(), "node");
    String edges = Numbers.count(result.network().edgeCount(), "edge");
    notes.accept("read " + nodes + " and " + edges + " as " + title);
    draft.notes().forEach(notes);
    if (text.encodingGuessed()) {
      notes.accept("not UTF-8, so read as Windows-1252; if names look wrong, pass --encoding");
    }
    return result;
  }

  private void requireFittingOptions(Format format, Text text) {
    if (options.range != null && format != Format.POSITIONS) {
      throw text.fileError("--range is for --format positions, but this is " + format.title());
    } else if (options.describeTable()
        && format != Format.POSITIONS
        && format != Format.EDGE_LIST) {
      throw text.fileError(
          "--header, --delimiter and --columns are for tables, but this is " + format.title());
    }
  }

  private NamedNetwork parse(Format format, Text text, Draft draft) {
    switch (format) {
      case POSITIONS -> {
        return StationReader.read(text, draft, options);
      }
      case EDGE_LIST -> EdgeListReader.read(text, draft, options);
      case GRAPH6 -> Graph6Reader.read(text, draft);
      case GRAPHML -> GraphMlReader.read(text, draft);
      case GML -> GmlReader.read(text, draft);
      case DOT -> DotReader.read(text, draft);
      case GEXF -> GexfReader.read(text, draft);
      case DIMACS -> DimacsReader.read(text, draft);
      case MATRIX_MARKET -> MatrixMarketReader.read(text, draft);
      case METIS -> MetisReader.read(text, draft);
      case PAJEK -> PajekReader.read(text, draft);
      case JSON -> JsonReader.read(text, draft);
    }
    return draft.finish();
  }
}
