package shortwave.claims.census;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How far a census has come.
 *
 * @param graphsByNodes how many connected graphs of each size were checked
 * @param failures how many of those failed a check under some protocol
 * @param disconnected how many other graphs were skipped
 */
public record Totals(SortedMap<Integer, Long> graphsByNodes, long failures, long disconnected) {
  /** The totals before the first graph. */
  public static final Totals NONE = new Totals(new TreeMap<>(), 0, 0);

  /** Copies the map. */
  public Totals {
    graphsByNodes = Collections.unmodifiableSortedMap(new TreeMap<>(graphsByNodes));
  }

  /** Returns how many graphs were checked. */
  public long graphs() {
    return graphsByNodes.values().stream().mapToLong(Long::longValue).sum();
  }

  Totals plus(Totals other) {
    SortedMap<Integer, Long> sum = new TreeMap<>(graphsByNodes);
    other.graphsByNodes.forEach((nodes, count) -> sum.merge(nodes, count, Long::sum));
    return new Totals(sum, failures + other.failures, disconnected + other.disconnected);
  }
}
