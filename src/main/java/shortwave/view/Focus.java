package shortwave.view;

/**
 * Where a page opens.
 *
 * @param round the round to show, from 1; it may be silent, or come after the run has stalled
 * @param node the node to select
 * @param caption plain text that says what to see there
 */
public record Focus(long round, int node, String caption) {
  /** Rejects a round before the first, and a negative node. */
  public Focus {
    if (round < 1 || node < 0) {
      throw new IllegalArgumentException("no focus on round " + round + " and node " + node);
    }
  }
}
