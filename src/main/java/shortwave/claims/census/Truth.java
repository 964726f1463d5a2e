package shortwave.claims.census;

import java.util.Arrays;
import shortwave.core.Network;
import shortwave.radio.Task;

/**
 * What a network is, found by a plain search from every node. It shares no code with the labelers,
 * so that a fault in their searches cannot hide itself.
 *
 * @param root the lowest-numbered node of maximum degree
 */
record Truth(Network network, int root, int diameter) {
  static boolean isConnected(Network network) {
    return search(network, 0, new int[network.size()]) >= 0;
  }

  static Truth of(Network network) {
    int[] distances = new int[network.size()];
    int root = 0;
    int diameter = 0;
    for (int v = 0; v < network.size(); v++) {
      diameter = Math.max(diameter, search(network, v, distances));
      root = network.degree(v) > network.degree(root) ? v : root;
    }
    return new Truth(network, root, diameter);
  }

  int maxDegree() {
    return network.degree(root);
  }

  int answer(Task task) {
    return switch (task) {
      case SIZE -> network.size();
      case DIAMETER -> diameter;
    };
  }

  int[] levels() {
    int[] levels = new int[network.size()];
    search(network, root, levels);
    return levels;
  }

  /** Fills in the distances, and returns the greatest, or -1 if some node is out of reach. */
  private static int search(Network network, int source, int[] distances) {
    Arrays.fill(distances, -1);
    distances[source] = 0;
    int[] queue = new int[network.size()];
    queue[0] = source;
    int found = 1;
    for (int next = 0; next < found && found < queue.length; next++) {
      int v = queue[next];
      for (int i = 0; i < network.degree(v); i++) {
        int u = network.neighbour(v, i);
        if (distances[u] < 0) {
          distances[u] = distances[v] + 1;
          queue[found++] = u;
        }
      }
    }
    return found == queue.length ? distances[queue[found - 1]] : -1;
  }
}
