package shortwave.claims.census;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shortwave.core.Network;
import shortwave.graph.NetworkBuilder;

/** Counts through the sets of edges, one bit for each pair of nodes. */
final class NumberedGraphs extends Batches {
  private static final int BATCH = 256;

  private final int maxNodes;
  private int nodes = 1;
  private int nextSet;

  NumberedGraphs(int maxNodes) {
    this.maxNodes = maxNodes;
  }

  @Override
  Optional<Stream<Network>> next() {
    if (nodes > maxNodes) {
      return Optional.empty();
    }
    int size = nodes;
    int sets = 1 << size * (size - 1) / 2;
    IntStream batch = IntStream.range(nextSet, Math.min(sets, nextSet + BATCH));
    nextSet += BATCH;
    if (nextSet >= sets) {
      nodes++;
      nextSet = 0;
    }
    return Optional.of(batch.mapToObj(edges -> graph(size, edges)).filter(Truth::isConnected));
  }

  private static Network graph(int size, int edges) {
    NetworkBuilder builder = new NetworkBuilder().nodes(size);
    int pair = 0;
    for (int v = 1; v < size; v++) {
      for (int u = 0; u < v; u++) {
        if ((edges >> pair++ & 1) != 0) {
          builder.edge(u, v);
        }
      }
    }
    return builder.build();
  }
}
