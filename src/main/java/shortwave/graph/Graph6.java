package shortwave.graph;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import shortwave.core.Network;

/**
 * Brendan McKay's graph6 and sparse6 codes: one graph a line, six bits a character. JGraphT reads
 * them too, but through an object per edge, which is too slow for a census.
 */
public final class Graph6 {
  private static final int BIAS = 63;
  private static final int LONG_SIZE_MARK = 63;
  private static final int MAX_ENCODED_NODES = 100_000;

  private Graph6() {}

  /** Receives a decoded graph as it is written, which in sparse6 may be with loops and repeats. */
  public interface Listener {
    /** Called first, with the number of nodes. */
    void nodes(int count);

    /** Called for each edge. */
    void edge(int u, int v);
  }

  /**
   * Decodes one graph6 or sparse6 line, with or without its {@code >>graph6<<} header.
   *
   * @throws IllegalArgumentException with the cause, if the line is not a graph of at least one
   *     node
   */
  public static Network decode(String line) {
    NetworkBuilder builder = new NetworkBuilder();
    decode(
        line,
        new Listener() {
          @Override
          public void nodes(int count) {
            builder.nodes(count);
          }

          @Override
          public void edge(int u, int v) {
            builder.edge(u, v);
          }
        });
    return builder.build();
  }

  /** Decodes like {@link #decode(String)}, for a caller that counts loops and repeats. */
  public static void decode(String line, Listener listener) {
    String code = withoutHeader(line.strip());
    if (code.startsWith("&") || code.startsWith(";")) {
      throw new IllegalArgumentException(
          "digraph6 and incremental sparse6 are not supported; convert to graph6 or sparse6");
    }
    boolean sparse = code.startsWith(":");
    int start = sparse ? 1 : 0;
    for (int i = start; i < code.length(); i++) {
      if (code.charAt(i) < BIAS || code.charAt(i) > BIAS + 63) {
        throw new IllegalArgumentException(
            "character " + (i + 1) + " is outside '?'..'~', so this is not graph6 or sparse6");
      }
    }
    int marks = 0;
    while (marks < 2 && sizeDigit(code, start + marks) == LONG_SIZE_MARK) {
      marks++;
    }
    int body = start + (marks == 0 ? 1 : 4 * marks);
    long size = 0;
    for (int i = start + marks; i < body; i++) {
      size = size << 6 | sizeDigit(code, i);
    }
    if (size == 0 || size > NetworkBuilder.MAX_NODES) {
      throw new IllegalArgumentException(
          "the code declares " + size + " nodes; the limits are 1 and " + NetworkBuilder.MAX_NODES);
    }
    if (sparse) {
      decodeSparse(code, body, (int) size, listener);
    } else {
      decodeDense(code, body, (int) size, listener);
    }
  }

  private static String withoutHeader(String line) {
    boolean headed = line.startsWith(">>graph6<<") || line.startsWith(">>sparse6<<");
    return headed ? line.substring(line.indexOf('<') + 2) : line;
  }

  private static int sizeDigit(String code, int index) {
    if (index >= code.length()) {
      throw new IllegalArgumentException("the code ends before its number of nodes does");
    }
    return code.charAt(index) - BIAS;
  }

  private static void decodeDense(String code, int body, int size, Listener listener) {
    long expected = body + matrixCharacters(size);
    if (code.length() != expected) {
      throw new IllegalArgumentException(
          "graph6 for " + size + " nodes has " + expected + " characters, not " + code.length());
    }
    listener.nodes(size);
    int next = body;
    int bits = 0;
    int left = 0;
    for (int v = 1; v < size; v++) {
      for (int u = 0; u < v; u++) {
        if (left == 0) {
          bits = code.charAt(next++) - BIAS;
          left = 6;
        }
        if ((bits >> --left & 1) != 0) {
          listener.edge(u, v);
        }
      }
    }
    if ((bits & ((1 << left) - 1)) != 0) {
      throw new IllegalArgumentException("the padding of the last graph6 character is not zero");
    }
  }

  private static void decodeSparse(String code, int body, int size, Listener listener) {
    listener.nodes(size);
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    long end = 6L * code.length();
    int current = 0;
    for (long at = 6L * body; at + width < end; at += width + 1) {
      current += bits(code, at, 1);
      int other = bits(code, at + 1, width);
      if (current >= size || other >= size) {
        // Only padding names a node that is not there; some writers pad with whole characters.
        requirePadding(code, at + width + 1);
        return;
      } else if (other > current) {
        current = other;
      } else {
        listener.edge(other, current);
      }
    }
  }

  private static void requirePadding(String code, long from) {
    for (long at = from; at < 6L * code.length(); at++) {
      if (bits(code, at, 1) == 0) {
        throw new IllegalArgumentException("the sparse6 code goes on after its last node");
      }
    }
  }

  private static int bits(String code, long from, int count) {
    int value = 0;
    for (long at = from; at < from + count; at++) {
      value = value << 1 | (code.charAt((int) (at / 6)) - BIAS) >> (5 - at % 6) & 1;
    }
    return value;
  }

  private static long matrixCharacters(long size) {
    return (size * (size - 1) / 2 + 5) / 6;
  }

  /**
   * Encodes a network as one graph6 line, without header or line end.
   *
   * @throws IllegalArgumentException above 100,000 nodes, as the code grows with their square
   */
  public static String encode(Network network) {
    int size = network.size();
    if (size > MAX_ENCODED_NODES) {
      throw new IllegalArgumentException("too many nodes to write as graph6: " + size);
    }
    int[] head =
        size < LONG_SIZE_MARK
            ? new int[] {size}
            : new int[] {LONG_SIZE_MARK, size >> 12, size >> 6 & 63, size & 63};
    byte[] code = new byte[head.length + (int) matrixCharacters(size)];
    Arrays.fill(code, (byte) BIAS);
    for (int i = 0; i < head.length; i++) {
      code[i] += (byte) head[i];
    }
    for (int v = 1; v < size; v++) {
      for (int i = 0; i < network.degree(v) && network.neighbour(v, i) < v; i++) {
        long bit = (long) v * (v - 1) / 2 + network.neighbour(v, i);
        code[head.length + (int) (bit / 6)] += (byte) (32 >> bit % 6);
      }
    }
    return new String(code, StandardCharsets.US_ASCII);
  }
}
