package shortwave.core;

/** Checks that two arrays are the compressed sparse rows of a simple undirected graph. */
final class Rows {
  private Rows() {}

  static void check(int[] offsets, int[] targets) {
    if (offsets.length < 2 || offsets[0] != 0 || offsets[offsets.length - 1] != targets.length) {
      throw new IllegalArgumentException("offsets must run from 0 to the number of arcs");
    }
    for (int v = 1; v < offsets.length; v++) {
      if (offsets[v - 1] > offsets[v]) {
        throw new IllegalArgumentException("offsets must not fall");
      }
    }
    for (int v = 0; v < offsets.length - 1; v++) {
      for (int a = offsets[v]; a < offsets[v + 1]; a++) {
        int u = targets[a];
        if (u < 0 || u >= offsets.length - 1 || u == v || a > offsets[v] && targets[a - 1] >= u
            || java.util.Arrays.binarySearch(targets, offsets[u], offsets[u + 1], v) < 0) {
          throw new IllegalArgumentException("the graph must be simple, sorted and symmetric");
        }
      }
    }
  }
}
