package shortwave.graph;

import shortwave.core.Network;

/**
 * Two nodes as far apart as any.
 *
 * @param first the lowest-numbered node that is an end of a diameter
 * @param second the lowest-numbered node at that distance from it
 * @param distance the diameter
 */
public record DiametralPair(int first, int second, int distance) {
  /**
   * Finds the pair exactly, in linear memory. Most networks take a few breadth-first searches; a
   * very symmetric one, such as a cycle, takes one for most of its nodes.
   *
   * @throws IllegalArgumentException if the network is not connected
   */
  public static DiametralPair of(Network network) {
    return new DiameterSearch(network).run();
  }

  boolean isBetterThan(DiametralPair other) {
    if (distance != other.distance) {
      return distance > other.distance;
    }
    return first != other.first ? first < other.first : second < other.second;
  }
}
