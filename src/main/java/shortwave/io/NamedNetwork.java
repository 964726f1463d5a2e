package shortwave.io;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.core.Network;
import shortwave.graph.Components;
import shortwave.graph.Positions;

/** A network with the names, and perhaps the positions, that its source gave the nodes. */
public final class NamedNetwork {
  private final Network network;
  private final IntFunction<String> names;
  private final @Nullable Positions positions;

  NamedNetwork(Network network, IntFunction<String> names, @Nullable Positions positions) {
    this.network = network;
    this.names = names;
    this.positions = positions;
  }

  /** Names each node by its number. */
  public static NamedNetwork numbered(Network network) {
    return new NamedNetwork(network, Integer::toString, null);
  }

  /** Returns the network, whose nodes are numbered from 0. */
  public Network network() {
    return network;
  }

  /** Returns a node's name as the source spelled it; see {@link Printable} before printing it. */
  public String name(int v) {
    return names.apply(Objects.checkIndex(v, network.size()));
  }

  /** Returns the positions, if the source gave one for every node. */
  public Optional<Positions> positions() {
    return Optional.ofNullable(positions);
  }

  /**
   * Returns the largest connected component, with its nodes' names, order and positions. Of equally
   * large ones it is the one with the first node.
   */
  public NamedNetwork largestComponent() {
    Components components = new Components(network);
    if (components.count() == 1) {
      return this;
    }
    int[] nodes = components.largestNodes();
    IntFunction<String> allNames = names;
    return new NamedNetwork(
        components.largest(),
        v -> allNames.apply(nodes[v]),
        positions == null ? null : positions.select(nodes));
  }
}
