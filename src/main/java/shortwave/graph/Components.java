package shortwave.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import shortwave.core.Network;

/** The connected components of a network, found in linear time. */
public final class Components {
  private final Network network;
  private final int[] componentOf;
  private final int[] sizes;

  /** Finds the components. */
  public Components(Network network) {
    this.network = network;
    int[] component = new int[network.size()];
    Arrays.fill(component, -1);
    int[] queue = new int[network.size()];
    IntStream.Builder found = IntStream.builder();
    int count = 0;
    for (int start = 0; start < network.size(); start++) {
      if (component[start] < 0) {
        component[start] = count++;
        found.add(flood(network, start, component, queue));
      }
    }
    this.componentOf = component;
    this.sizes = found.build().toArray();
  }

  private static int flood(Network network, int start, int[] component, int[] queue) {
    int reached = 0;
    queue[reached++] = start;
    for (int head = 0; head < reached; head++) {
      int v = queue[head];
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        int u = network.target(arc);
        if (component[u] < 0) {
          component[u] = component[start];
          queue[reached++] = u;
        }
      }
    }
    return reached;
  }

  /** Returns the number of components: 1 for a connected network. */
  public int count() {
    return sizes.length;
  }

  /** Returns the number of nodes of each component, largest first. */
  public int[] sizes() {
    return Arrays.stream(sizes).map(size -> -size).sorted().map(size -> -size).toArray();
  }

  /** Returns the nodes of the largest component, ascending; a tie goes to the least node. */
  public int[] largestNodes() {
    int largest =
        IntStream.range(0, count()).reduce(0, (best, c) -> sizes[c] > sizes[best] ? c : best);
    return IntStream.range(0, network.size()).filter(v -> componentOf[v] == largest).toArray();
  }

  /** Returns the largest component, in which node {@code i} is {@code largestNodes()[i]}. */
  public Network largest() {
    int[] nodes = largestNodes();
    int[] renumbered = new int[network.size()];
    int[] offsets = new int[nodes.length + 1];
    for (int i = 0; i < nodes.length; i++) {
      renumbered[nodes[i]] = i;
      offsets[i + 1] = offsets[i] + network.degree(nodes[i]);
    }
    int[] targets = new int[offsets[nodes.length]];
    for (int i = 0; i < nodes.length; i++) {
      for (int arc = offsets[i]; arc < offsets[i + 1]; arc++) {
        targets[arc] = renumbered[network.neighbour(nodes[i], arc - offsets[i])];
      }
    }
    return new Network(offsets, targets);
  }
}
