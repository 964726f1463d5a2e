package shortwave.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Adjacency matrices, against which the compressed rows are judged. */
final class Matrices {
  private Matrices() {}

  /** Returns the simple graph on n nodes whose edges are the set bits of {@code edges}. */
  static boolean[][] graph(int n, long edges) {
    boolean[][] adjacent = new boolean[n][n];
    int pair = 0;
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        adjacent[v][u] = (edges >> pair++ & 1) == 1;
        adjacent[u][v] = adjacent[v][u];
      }
    }
    return adjacent;
  }

  static int[] neighbours(boolean[] row) {
    return IntStream.range(0, row.length).filter(u -> row[u]).toArray();
  }

  static Network network(boolean[][] adjacent) {
    int[] offsets = new int[adjacent.length + 1];
    for (int v = 0; v < adjacent.length; v++) {
      offsets[v + 1] = offsets[v] + neighbours(adjacent[v]).length;
    }
    return new Network(
        offsets,
        Arrays.stream(adjacent).map(Matrices::neighbours).flatMapToInt(Arrays::stream).toArray());
  }
}
