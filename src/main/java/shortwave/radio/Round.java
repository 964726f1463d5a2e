package shortwave.radio;

import java.util.List;

/**
 * What happened in one round. Each list is in ascending order of node. The lists may be kept; the
 * round itself is valid only during the call that passes it to an {@link Observer}.
 */
public interface Round {
  /** Returns the number of the round, from 1. */
  long number();

  /** Returns who transmitted what. */
  List<Sent> sent();

  /** Returns who heard a message or a collision. */
  List<Heard> heard();

  /** Returns the outputs made in this round. */
  List<Output> outputs();

  /** A node's transmission. */
  record Sent(int node, Message message) {}

  /** A message or collision at a listening node. */
  record Heard(int node, Signal signal) {}

  /** A node's answer. */
  record Output(int node, long value) {}
}
