package shortwave.diameter;

import shortwave.core.Bits;
import shortwave.core.Wave;

/**
 * All round arithmetic of Diameter Discovery. A subclass can undo a repair to show why it is
 * needed; it must hold no state, because all nodes consult it.
 */
public class DiameterSchedule {
  /** Makes the repaired schedule. */
  public DiameterSchedule() {}

  /** Returns the round in which a level has read its number: len(1) + … + len(level). */
  public long countEnd(long level) {
    long bits = Bits.length(level);
    return 2 * ((level + 1) * bits - (1L << bits) + 1) + 2 * level;
  }

  /** Returns the round in which an origin that has heard nothing knows that it is alone. */
  public long loneNodeRound() {
    return countEnd(1) + 2;
  }

  /** Tells whether a wave that a level hears is only the next level passing the count on. */
  public boolean isEcho(long level, long value, long firstRound) {
    return value == level + 2 && firstRound == countEnd(level + 1) + 1;
  }

  /** Returns the last round of a run on a network of two or more nodes. */
  public long spreadEnd(int diameter) {
    return countEnd(diameter) + (long) diameter * Wave.length(diameter);
  }
}
