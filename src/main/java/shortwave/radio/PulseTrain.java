package shortwave.radio;

/** The pulses that a station has yet to send. */
final class PulseTrain {
  private static final boolean[] NO_PULSES = {};

  // Short of the 63 rounds that can be booked, so that the next pulse is cheap to wake for.
  private static final int BOOKING_HORIZON = 48;

  private long nextRound = Node.NEVER;
  private long lastBookedRound = -1;
  private boolean[] pattern = NO_PULSES;
  private int index;
  private int spacing;

  void start(boolean[] newPattern, long first, int newSpacing) {
    pattern = newPattern;
    spacing = newSpacing;
    index = -1;
    nextRound = first - newSpacing;
    advance();
  }

  void cancel() {
    nextRound = Node.NEVER;
    lastBookedRound = -1;
  }

  /** Returns the round of the first pulse that is neither sent nor booked. */
  long nextRound() {
    return nextRound;
  }

  boolean isOverBefore(long round) {
    return nextRound == Node.NEVER && lastBookedRound < round;
  }

  void advance() {
    int next = index + 1;
    while (next < pattern.length && !pattern[next]) {
      next++;
    }
    nextRound = next < pattern.length ? nextRound + (long) (next - index) * spacing : Node.NEVER;
    index = next;
  }

  /** Leaves the pulses that soon follow this round to the caller, as {@link BookedPulses}. */
  long bookAfter(long round) {
    long rounds = 0;
    while (spacing > 0 && nextRound != Node.NEVER && nextRound - round <= BOOKING_HORIZON) {
      rounds |= 1L << nextRound;
      lastBookedRound = nextRound;
      advance();
    }
    return rounds;
  }
}
