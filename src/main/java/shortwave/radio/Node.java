package shortwave.radio;

import java.util.List;
import java.util.OptionalLong;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * One anonymous radio node. It is built from its label, and then told only the round and what it
 * hears. Rounds count from 1.
 */
public interface Node {
  /** The wake round of a node that will do nothing more unless it hears something. */
  long NEVER = Long.MAX_VALUE;

  /**
   * Returns the message to transmit in this round, or null to listen. An engine calls this in round
   * 1 and in each {@link #wakeRound}, and may call it in any other round, where it must return null
   * and change nothing that can be observed.
   */
  @Nullable Message act(long round);

  /** Reports a message or collision, after {@link #act}. Silence is the absence of this call. */
  void hear(long round, Signal signal);

  /** Returns the next round in which the node acts if it hears nothing first, or {@link #NEVER}. */
  long wakeRound();

  /** Returns the node's answer, which must not change once it is present. */
  OptionalLong output();

  /** Says in a few words what the node is waiting for, to diagnose a failed run. */
  default String status() {
    return "no output";
  }

  /** Returns what the node has worked out on the way, so that lemmas can be checked. */
  default List<Fact> facts() {
    return List.of();
  }

  /**
   * A value that a node has worked out.
   *
   * @param name what the value is, such as {@code level}
   * @param value the value
   * @param round the round in which the node came to know it
   */
  record Fact(String name, long value, long round) {}
}
