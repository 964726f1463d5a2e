package shortwave.graph;

import java.util.Arrays;
import java.util.StringJoiner;
import shortwave.core.Network;

/** Collects edges in any order and makes a {@link Network} of them, without loops and repeats. */
public final class NetworkBuilder {
  /** The most nodes that a network is built with. */
  public static final int MAX_NODES = 50_000_000;

  /** The most edges that a network is built from, repeats included. */
  public static final int MAX_EDGES = 500_000_000;

  private int[] ends = new int[32];
  private int endCount;
  private int size;

  /** Starts with no nodes. */
  public NetworkBuilder() {}

  /** Makes sure that the nodes {@code 0..atLeast-1} exist, even if no edge names them. */
  public NetworkBuilder nodes(int atLeast) {
    if (atLeast > MAX_NODES) {
      throw new IllegalArgumentException("more than " + MAX_NODES + " nodes");
    }
    size = Math.max(size, atLeast);
    return this;
  }

  /** Links two nodes, which exist from now on, as do all nodes with smaller numbers. */
  public NetworkBuilder edge(int u, int v) {
    if (Math.min(u, v) < 0 || Math.max(u, v) >= MAX_NODES) {
      throw new IllegalArgumentException("node number out of range in edge " + u + "-" + v);
    }
    nodes(Math.max(u, v) + 1);
    if (u != v) {
      if (endCount == ends.length) {
        grow();
      }
      ends[endCount++] = u;
      ends[endCount++] = v;
    }
    return this;
  }

  private void grow() {
    int edges = endCount / 2;
    if (edges == MAX_EDGES) {
      throw new IllegalArgumentException("more than " + MAX_EDGES + " edges");
    }
    ends = Arrays.copyOf(ends, 2 * Math.min(MAX_EDGES, edges + edges / 2));
  }

  /**
   * Returns the network collected so far.
   *
   * @throws IllegalArgumentException if it has no node
   */
  public Network build() {
    if (size == 0) {
      throw new IllegalArgumentException("a network needs at least one node");
    }
    int[] offsets = new int[size + 1];
    for (int i = 0; i < endCount; i++) {
      offsets[ends[i]]++;
    }
    for (int v = 0; v < size; v++) {
      offsets[v + 1] += offsets[v];
    }
    // Filling each row from its end leaves offsets[v] at the row's start.
    int[] targets = new int[endCount];
    for (int i = endCount - 1; i >= 0; i--) {
      targets[--offsets[ends[i]]] = ends[i ^ 1];
    }
    int arcs = sortRowsAndDropRepeats(offsets, targets);
    return new Network(offsets, arcs == targets.length ? targets : Arrays.copyOf(targets, arcs));
  }

  private int sortRowsAndDropRepeats(int[] offsets, int[] targets) {
    int kept = 0;
    for (int v = 0; v < size; v++) {
      int from = offsets[v];
      int to = offsets[v + 1];
      Arrays.sort(targets, from, to);
      offsets[v] = kept;
      for (int arc = from; arc < to; arc++) {
        if (arc == from || targets[arc] != targets[kept - 1]) {
          targets[kept++] = targets[arc];
        }
      }
    }
    offsets[size] = kept;
    return kept;
  }

  /**
   * Reads edges written as {@code "0-1 1-2"}. A number alone is a node, so {@code "0"} is the
   * network of one node.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static Network parse(String edges) {
    NetworkBuilder builder = new NetworkBuilder();
    for (String item : edges.strip().split("[\\s,]+")) {
      if (!item.matches("\\d{1,9}(-\\d{1,9})?")) {
        throw new IllegalArgumentException("not an edge such as 0-1: '" + item + "'");
      }
      String[] pair = item.split("-");
      builder.edge(Integer.parseInt(pair[0]), Integer.parseInt(pair[pair.length - 1]));
    }
    return builder.build();
  }

  /** Writes the form that {@link #parse} reads, with the edges in ascending order. */
  public static String format(Network network) {
    StringJoiner text = new StringJoiner(" ");
    for (int v = 0; v < network.size(); v++) {
      if (network.degree(v) == 0) {
        text.add(Integer.toString(v));
      }
      for (int i = 0; i < network.degree(v); i++) {
        if (v < network.neighbour(v, i)) {
          text.add(v + "-" + network.neighbour(v, i));
        }
      }
    }
    return text.toString();
  }
}
