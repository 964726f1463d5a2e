package shortwave.radio;

/** The pulses that a station has yet to send. */
final class PulseTrain {
  private static final boolean[] NO_PULSES = {};

  // Short of the 63 rounds that can be booked, so that the next pulse is cheap to wake for.
  private static final int BOOKING_HORIZON = 48;

  private long nextRound = Node.NEVER;
  private long lastBookedRound = -1;
  private int spacing;
  // What follows the next pulse is in the bits of a word, or else in an array after an index.
  private long bits;
  private boolean[] pattern = NO_PULSES;
  private int index;

  void start(boolean[] newPattern, long first, int newSpacing) {
    pattern = newPattern;
    index = -1;
    start(0, first, newSpacing);
  }

  void start(long newBits, long first, int newSpacing) {
    bits = newBits;
    spacing = newSpacing;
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
    int gap = bits != 0 ? gapInBits() : gapInArray();
    nextRound = gap == 0 ? Node.NEVER : nextRound + (long) gap * spacing;
  }

  private int gapInBits() {
    int silences = Long.numberOfTrailingZeros(bits);
    bits = bits >>> silences >>> 1;
    return silences + 1;
  }

  /** Returns 0 if no pulse is left. */
  private int gapInArray() {
    for (int next = index + 1; next < pattern.length; next++) {
      if (pattern[next]) {
        int gap = next - index;
        index = next;
        return gap;
      }
    }
    return 0;
  }

  /** Leaves the pulses that soon follow this round to the caller, as {@link BookedPulses}. */
  long bookAfter(long round) {
    long rounds = 0;
    // A train that does not move forward is left for the agenda to reject.
    while (spacing > 0 && nextRound != Node.NEVER && nextRound - round <= BOOKING_HORIZON) {
      rounds |= 1L << nextRound;
      lastBookedRound = nextRound;
      advance();
    }
    return rounds;
  }
}
