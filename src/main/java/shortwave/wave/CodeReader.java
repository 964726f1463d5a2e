package shortwave.wave;

import shortwave.core.Wave;
import shortwave.radio.Message;
import shortwave.radio.Signal;
import shortwave.radio.Station;

/** Collects pulses into a code: the first pulse starts it, and two pulses in a row end it. */
abstract class CodeReader implements Station.Listener {
  private static final int LONGEST_CODE = 2 * Long.SIZE;

  final Station station;
  private long firstRound;
  private int lastPosition;
  // Bit i stands for position 2i, or 2i + 1. An array for each node would double a run's memory.
  private long evenPulses;
  private long oddPulses;

  CodeReader(Station station) {
    this.station = station;
  }

  /** Takes a codeword and its value, once the station has stopped listening. */
  abstract void read(boolean[] code, long value);

  /** Tells whether a signal can be part of a wave. Messages with content never are. */
  public static boolean isPulse(Signal signal) {
    return !(signal instanceof Message message) || Message.PULSE.equals(message);
  }

  /** Returns the round of the first pulse. */
  public final long firstRound() {
    return firstRound;
  }

  final void startOver() {
    evenPulses = 0;
    oddPulses = 0;
  }

  /** Returns the rounds from the code's first pulse to one that is heard now. */
  final long sinceFirstPulse(long round) {
    if (evenPulses == 0) {
      firstRound = round;
    }
    return round - firstRound;
  }

  /** Takes the pulse at a position of the code, from 0. */
  final void record(long position) {
    if (position >= LONGEST_CODE) {
      giveUp();
    } else if (!recordUnlessLast(position)) {
      mark(position);
      finish(lastPosition + 2);
    }
  }

  /** Takes the pulse and returns true, if the code can go on after it. */
  final boolean recordUnlessLast(long position) {
    if (position >= LONGEST_CODE || position == lastPosition + 1) {
      return false;
    }
    mark(position);
    lastPosition = (int) position;
    return true;
  }

  private void mark(long position) {
    if ((position & 1) == 0) {
      evenPulses |= 1L << (position >> 1);
    } else {
      oddPulses |= 1L << (position >> 1);
    }
  }

  private void finish(int length) {
    boolean[] code = new boolean[length];
    unpack(evenPulses, 0, code);
    unpack(oddPulses, 1, code);
    long value = Wave.decode(code);
    if (value == Wave.REJECTED) {
      giveUp();
    } else {
      station.stopListening();
      read(code, value);
    }
  }

  private static void unpack(long pulses, int parity, boolean[] code) {
    for (long rest = pulses; rest != 0; rest &= rest - 1) {
      code[2 * Long.numberOfTrailingZeros(rest) + parity] = true;
    }
  }

  private void giveUp() {
    station.giveUp("the pulses heard since round " + firstRound + " are no wave");
  }
}
