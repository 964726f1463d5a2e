package shortwave.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import shortwave.core.Network;

/** Finds the pairs of nodes within a range, by hashing the nodes into cells about that wide. */
final class RangeSearch {
  private final Positions positions;
  private final double range;

  /** Exceeds the error of any distance near the range that is computed in doubles. */
  private final double slack;

  private final int layers;
  private final int[] lastInBucket;
  private final int[] previous;

  RangeSearch(Positions positions, double range) {
    double magnitude = range;
    boolean flat = true;
    for (int v = 0; v < positions.size(); v++) {
      for (int axis = 0; axis < 3; axis++) {
        magnitude = Math.max(magnitude, Math.abs(positions.coordinate(v, axis)));
      }
      flat &= positions.coordinate(v, 2) == positions.coordinate(0, 2);
    }
    this.positions = positions;
    this.range = range;
    this.slack = 64 * Math.ulp(magnitude);
    this.layers = flat ? 0 : 1;
    this.lastInBucket = new int[4 * Integer.highestOneBit(positions.size() + 1)];
    this.previous = new int[positions.size()];
  }

  Network link() {
    refuseCrowds();
    NetworkBuilder builder = new NetworkBuilder().nodes(positions.size());
    Arrays.fill(lastInBucket, -1);
    for (int v = 0; v < positions.size(); v++) {
      linkToEarlierNodes(v, builder);
      int bucket = bucket(cell(v, 0), cell(v, 1), cell(v, 2));
      previous[v] = lastInBucket[bucket];
      lastInBucket[bucket] = v;
    }
    return builder.build();
  }

  /**
   * A range in the wrong unit links everything to everything. Nodes that share a cell of half the
   * range are all linked, so counting them shows that before memory runs out.
   */
  private void refuseCrowds() {
    if (range <= 8 * slack) {
      return;
    }
    int[] crowd = new int[lastInBucket.length];
    int[] witness = new int[lastInBucket.length];
    long pairs = 0;
    for (int v = 0; v < positions.size(); v++) {
      int bucket = bucket(halfCell(v, 0), halfCell(v, 1), halfCell(v, 2));
      if (crowd[bucket] == 0) {
        witness[bucket] = v;
      }
      if (shareHalfCell(v, witness[bucket])) {
        pairs += crowd[bucket]++;
      }
    }
    if (pairs > NetworkBuilder.MAX_EDGES) {
      throw new IllegalArgumentException("more than " + NetworkBuilder.MAX_EDGES + " edges");
    }
  }

  private boolean shareHalfCell(int u, int v) {
    return halfCell(u, 0) == halfCell(v, 0)
        && halfCell(u, 1) == halfCell(v, 1)
        && halfCell(u, 2) == halfCell(v, 2);
  }

  private void linkToEarlierNodes(int v, NetworkBuilder builder) {
    long x = cell(v, 0);
    long y = cell(v, 1);
    long z = cell(v, 2);
    for (int dz = -layers; dz <= layers; dz++) {
      for (int around = 0; around < 9; around++) {
        int bucket = bucket(x + around % 3 - 1, y + around / 3 - 1, z + dz);
        for (int u = lastInBucket[bucket]; u >= 0; u = previous[u]) {
          if (inRange(u, v)) {
            builder.edge(u, v);
          }
        }
      }
    }
  }

  private long cell(int v, int axis) {
    return (long) Math.floor(positions.coordinate(v, axis) / (range + slack));
  }

  private long halfCell(int v, int axis) {
    return (long) Math.floor(positions.coordinate(v, axis) / (range / 2));
  }

  private int bucket(long x, long y, long z) {
    // Cells side by side get buckets side by side, which spares cache misses.
    long row = (y * 0x9E3779B97F4A7C15L + z) * 0xC2B2AE3D27D4EB4FL;
    return (int) ((row >>> 32) + x) & (lastInBucket.length - 1);
  }

  private boolean inRange(int u, int v) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = (positions.coordinate(u, axis) - positions.coordinate(v, axis)) / slack;
      squared += step * step;
    }
    double excess = Math.sqrt(squared) - range / slack;
    return Math.abs(excess) > 1 ? excess < 0 : exactlyInRange(u, v);
  }

  private boolean exactlyInRange(int u, int v) {
    BigDecimal squared = BigDecimal.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      BigDecimal from = BigDecimal.valueOf(positions.coordinate(u, axis));
      squared =
          squared.add(from.subtract(BigDecimal.valueOf(positions.coordinate(v, axis))).pow(2));
    }
    return squared.compareTo(BigDecimal.valueOf(range).pow(2)) <= 0;
  }
}
