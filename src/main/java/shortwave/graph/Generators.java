package shortwave.graph;

import java.util.Arrays;
import java.util.Random;
import shortwave.core.Network;

/**
 * Families of connected networks. The same arguments give the same network on every JDK. Each
 * method throws {@link IllegalArgumentException}, with the cause, for arguments outside its family
 * or beyond the limits of {@link NetworkBuilder}.
 */
public final class Generators {
  /** The mean degree that unit-disk networks aim at, well above where they fall apart. */
  private static final int UNIT_DISK_DEGREE = 10;

  private Generators() {}

  /** Returns the path {@code 0-1-...-(n-1)}. */
  public static Network path(int n) {
    return pathEdges(n).build();
  }

  /** Returns the cycle of {@code n >= 3} nodes. */
  public static Network cycle(int n) {
    require(n >= 3, "a cycle needs at least 3 nodes");
    return pathEdges(n).edge(n - 1, 0).build();
  }

  private static NetworkBuilder pathEdges(int n) {
    NetworkBuilder builder = builder(n, n);
    for (int v = 1; v < n; v++) {
      builder.edge(v - 1, v);
    }
    return builder;
  }

  /** Returns the star with centre 0 and the given number of leaves. */
  public static Network star(int leaves) {
    return starEdges(leaves, leaves + 1L).build();
  }

  private static NetworkBuilder starEdges(int leaves, long nodes) {
    NetworkBuilder builder = builder(nodes, nodes - 1);
    for (int leaf = 1; leaf <= leaves; leaf++) {
      builder.edge(0, leaf);
    }
    return builder;
  }

  /** Returns the complete graph. */
  public static Network complete(int n) {
    NetworkBuilder builder = builder(n, pairs(n));
    for (int v = 1; v < n; v++) {
      for (int u = 0; u < v; u++) {
        builder.edge(u, v);
      }
    }
    return builder.build();
  }

  /** Returns the grid whose node in column x and row y is {@code y * width + x}. */
  public static Network grid(int width, int height) {
    require(width >= 1 && height >= 1, "a grid needs a width and a height of at least 1");
    NetworkBuilder builder = builder((long) width * height, 2L * width * height);
    for (int v = 0; v < width * height; v++) {
      if (v % width > 0) {
        builder.edge(v - 1, v);
      }
      if (v >= width) {
        builder.edge(v - width, v);
      }
    }
    return builder.build();
  }

  /** Returns a tree in which each node but 0 hangs from a uniformly chosen earlier node. */
  public static Network randomTree(int n, long seed) {
    return randomConnected(n, n - 1, seed);
  }

  /** Returns {@link #randomTree} with uniformly chosen edges added until it has {@code edges}. */
  public static Network randomConnected(int n, int edges, long seed) {
    NetworkBuilder builder = builder(n, edges);
    require(
        n - 1 <= edges && edges <= pairs(n),
        "a connected graph of " + n + " nodes has from " + (n - 1) + " to " + pairs(n) + " edges");
    Random random = random(seed);
    long[] taken = new long[edges == n - 1 ? 0 : edges + edges / 2 + 1];
    for (int v = 1; v < n; v++) {
      int parent = random.nextInt(v);
      builder.edge(parent, v);
      if (taken.length > 0) {
        take(taken, parent, v);
      }
    }
    int count = n - 1;
    while (count < edges) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      if (u != v && take(taken, Math.min(u, v), Math.max(u, v))) {
        builder.edge(u, v);
        count++;
      }
    }
    return builder.build();
  }

  /** Adds a pair to an open-addressed set, and tells whether it was new. */
  private static boolean take(long[] taken, int low, int high) {
    long pair = (long) high << 32 | low;
    int slot = (int) ((scramble(pair) >>> 1) % taken.length);
    while (taken[slot] != 0 && taken[slot] != pair) {
      slot = (slot + 1) % taken.length;
    }
    boolean fresh = taken[slot] == 0;
    taken[slot] = pair;
    return fresh;
  }

  /**
   * Returns node 0 above {@code levels} levels of {@code width} nodes. Each node has one to three
   * random neighbours in the level above, so nodes share children.
   */
  public static Network layered(int levels, int width, long seed) {
    require(levels >= 0 && width >= 1, "a layered graph needs a width of at least 1");
    long nodes = 1 + (long) levels * width;
    NetworkBuilder builder = builder(nodes, 3 * nodes);
    Random random = random(seed);
    for (int v = 1; v < nodes; v++) {
      int firstAbove = v - (v - 1) % width - width;
      for (int parents = 1 + random.nextInt(3); parents > 0; parents--) {
        builder.edge(v <= width ? 0 : firstAbove + random.nextInt(width), v);
      }
    }
    return builder.build();
  }

  /** Returns the network of {@link #unitDiskPositions} with a range of 1. */
  public static Network unitDisk(int n, long seed) {
    return unitDiskPositions(n, seed).linkWithin(1);
  }

  /**
   * Scatters nodes over a square so that a range of 1 gives a mean degree of about 10. The few that
   * fall outside the largest component move next to a random node of it.
   */
  public static Positions unitDiskPositions(int n, long seed) {
    requireWithinLimits(n, (long) n * UNIT_DISK_DEGREE / 2);
    Random random = random(seed);
    double side = Math.sqrt(n * Math.PI / UNIT_DISK_DEGREE);
    double[] coordinates = new double[3 * n];
    for (int v = 0; v < n; v++) {
      coordinates[3 * v] = side * random.nextDouble();
      coordinates[3 * v + 1] = side * random.nextDouble();
    }
    int[] mainland = new Components(new Positions(coordinates).linkWithin(1)).largestNodes();
    for (int v = 0; v < n; v++) {
      if (Arrays.binarySearch(mainland, v) < 0) {
        int host = mainland[random.nextInt(mainland.length)];
        // At most 0.7 along each axis is less than 1 in all.
        coordinates[3 * v] = coordinates[3 * host] + 1.4 * random.nextDouble() - 0.7;
        coordinates[3 * v + 1] = coordinates[3 * host + 1] + 1.4 * random.nextDouble() - 0.7;
      }
    }
    return new Positions(coordinates);
  }

  /**
   * Returns the paper's tree T_i: the root r is node 0 with the children {@code 1..maxDegree}, and
   * its child a, node 1, has {@code i} leaves, for {@code maxDegree / 2 <= i < maxDegree}.
   */
  public static Network lowerBoundTree(int maxDegree, int i) {
    require(maxDegree >= 1, "the maximum degree must be at least 1");
    require(
        maxDegree / 2 <= i && i < maxDegree,
        "i must be from " + maxDegree / 2 + " to " + (maxDegree - 1) + " for that maximum degree");
    NetworkBuilder builder = starEdges(maxDegree, 1L + maxDegree + i);
    for (int leaf = 1; leaf <= i; leaf++) {
      builder.edge(1, maxDegree + leaf);
    }
    return builder.build();
  }

  /** Random's algorithm is fixed by its specification, but close seeds start alike. */
  private static Random random(long seed) {
    return new Random(scramble(seed));
  }

  private static long scramble(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L;
  }

  private static long pairs(long n) {
    return n * (n - 1) / 2;
  }

  private static NetworkBuilder builder(long nodes, long edges) {
    requireWithinLimits(nodes, edges);
    return new NetworkBuilder().nodes((int) nodes);
  }

  private static void requireWithinLimits(long nodes, long edges) {
    require(nodes >= 1, "a network needs at least one node");
    require(
        nodes <= NetworkBuilder.MAX_NODES,
        nodes + " nodes are more than the limit of " + NetworkBuilder.MAX_NODES);
    require(
        edges <= NetworkBuilder.MAX_EDGES,
        edges + " edges are more than the limit of " + NetworkBuilder.MAX_EDGES);
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }
}
