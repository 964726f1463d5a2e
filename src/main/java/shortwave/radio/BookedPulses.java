package shortwave.radio;

import java.util.Arrays;

/**
 * Pulses of the next 63 rounds, which are sent without waking their nodes. A set of rounds is a
 * {@code long}, in which round r is bit r mod 64.
 */
final class BookedPulses {
  private final long[] roundsOf;
  private final int[] bookers;
  private int bookerCount;
  private long busyRounds;
  private long now;

  BookedPulses(int size) {
    roundsOf = new long[size];
    bookers = new int[size];
  }

  /** Adds one or more rounds to a node's. */
  void book(int node, long rounds) {
    if (roundsOf[node] == 0) {
      bookers[bookerCount++] = node;
    }
    roundsOf[node] |= rounds;
    busyRounds |= rounds;
  }

  /** Drops the node's pulse, if any, in the round that is taken before the node books again. */
  void cancel(int node, long round) {
    roundsOf[node] &= ~(1L << round);
  }

  /** Drops all pulses of a node that will never book again. */
  void cancelAll(int node) {
    roundsOf[node] = 0;
  }

  boolean isEmpty() {
    return Arrays.stream(roundsOf).allMatch(rounds -> rounds == 0);
  }

  /** Returns a round before which no pulse is booked, or {@link Node#NEVER} if none is. */
  long nextRound() {
    return busyRounds == 0
        ? Node.NEVER
        : now + Long.numberOfTrailingZeros(Long.rotateRight(busyRounds, (int) now));
  }

  /** Moves on to a round, adds its nodes to {@code count} senders, and returns the total. */
  int take(long round, int[] senders, int count) {
    now = round;
    long bit = 1L << round;
    if ((busyRounds & bit) == 0) {
      return count;
    }
    busyRounds &= ~bit;
    int total = count;
    int kept = 0;
    for (int i = 0; i < bookerCount; i++) {
      int node = bookers[i];
      if ((roundsOf[node] & bit) != 0) {
        senders[total++] = node;
      }
      roundsOf[node] &= ~bit;
      if (roundsOf[node] != 0) {
        bookers[kept++] = node;
      }
    }
    bookerCount = kept;
    return total;
  }
}
