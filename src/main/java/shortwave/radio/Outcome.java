package shortwave.radio;

import java.util.List;

/**
 * How a run ended.
 *
 * @param ending why it ended
 * @param rounds the last round in which a node transmitted or output
 * @param transmissions the number of transmissions by all nodes
 * @param nodes the nodes as the run left them, by node number
 */
public record Outcome(Ending ending, long rounds, long transmissions, List<Node> nodes) {
  /** The reasons for which a run ends. */
  public enum Ending {
    /** Every node has output something. */
    FINISHED,
    /** Some node has no output, and no node will ever act again. */
    STALLED,
    /** Some node has no output by the round limit. */
    OVERRAN
  }
}
