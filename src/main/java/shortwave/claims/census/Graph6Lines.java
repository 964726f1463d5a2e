package shortwave.claims.census;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shortwave.core.Network;
import shortwave.graph.Graph6;
import shortwave.graph.NetworkBuilder;
import shortwave.io.InputException;

/** Cuts a stream into lines, and leaves their decoding to the threads that check them. */
final class Graph6Lines extends Batches {
  // A census searches from every node, and prints failures in a code of quadratic length.
  private static final int MAX_NODES = 10_000;
  // Enough for that many nodes in graph6.
  private static final int MAX_LINE = 10_000_000;
  private static final int BATCH_CHARACTERS = 2048;

  private final InputStream stream;
  private final String name;
  private long lineNumber;
  private boolean ended;

  private record Line(long number, String text) {}

  Graph6Lines(InputStream stream, String name) {
    this.stream = new BufferedInputStream(stream);
    this.name = name;
  }

  @Override
  Optional<Stream<Network>> next() {
    List<Line> lines = new ArrayList<>();
    int characters = 0;
    while (!ended && characters < BATCH_CHARACTERS) {
      String text = readLine();
      // nauty writes the header even if no graph follows it.
      if (!text.isEmpty() && !text.equals(">>graph6<<") && !text.equals(">>sparse6<<")) {
        lines.add(new Line(lineNumber, text));
        characters += text.length();
      }
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(lines.stream().map(this::decode));
  }

  private String readLine() {
    lineNumber++;
    StringBuilder line = new StringBuilder();
    try {
      int next = stream.read();
      while (next >= 0 && next != '\n' && line.length() <= MAX_LINE) {
        line.append((char) next);
        next = stream.read();
      }
      // The rest of an overlong line must not pass for the next one.
      ended = next != '\n';
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
    return line.length() > MAX_LINE ? line.toString() : line.toString().strip();
  }

  private Network decode(Line line) {
    NetworkBuilder builder = new NetworkBuilder();
    try {
      require(line.text().length() <= MAX_LINE, "the line is too long for a census");
      Graph6.decode(
          line.text(),
          new Graph6.Listener() {
            @Override
            public void nodes(int count) {
              require(count <= MAX_NODES, "a census takes at most " + MAX_NODES + " nodes");
              builder.nodes(count);
            }

            @Override
            public void edge(int u, int v) {
              require(u != v, "a radio network has no loops");
              builder.edge(u, v);
            }
          });
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new InputException(name + ": line " + line.number() + ": " + e.getMessage(), e);
    }
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
