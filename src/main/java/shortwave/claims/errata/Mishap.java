package shortwave.claims.errata;

/**
 * Where a run without a repair goes wrong.
 *
 * @param round the round, or 0 if it is the labeler that fails
 * @param node the node
 * @param what what that node does, as a phrase that starts with a verb
 */
public record Mishap(long round, int node, String what) {
  @Override
  public String toString() {
    String when = round == 0 ? "In round 0, while labeling" : "In round " + round;
    return when + ", node " + node + " " + what + ".";
  }
}
