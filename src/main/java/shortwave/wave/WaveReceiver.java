package shortwave.wave;

import java.util.function.Consumer;
import shortwave.core.Wave;
import shortwave.radio.Message;
import shortwave.radio.Signal;
import shortwave.radio.Station;

/**
 * Reads a station's waves, one at a time. The first pulse starts the code and two pulses in a row
 * end it. The station then stops listening, and the receiver shows the wave to its next step.
 */
public final class WaveReceiver implements Station.Listener {
  private static final int LONGEST_CODE = 2 * Long.SIZE;
  private static final boolean[] NO_CODE = {};

  private final Station station;
  private Consumer<WaveReceiver> whenRead = wave -> {};
  private long from;
  // With 1 or 2 lanes, this is both the mask and the shift that save a division for each pulse.
  private int otherLanes;
  private long firstRound;
  private long lastPosition;
  // Bit i stands for position 2i, or 2i + 1, of the code.
  private long evenPulses;
  private long oddPulses;
  private boolean[] code = NO_CODE;
  private long value;

  /** Makes a receiver that waits for nothing yet. */
  public WaveReceiver(Station station) {
    this.station = station;
  }

  /** Makes the station listen for a wave from round {@code from} on. */
  public void await(long from, String what, Consumer<WaveReceiver> whenRead) {
    await(from, 1, what, whenRead);
  }

  /** Does the same for a wave that has one of 1 or 2 interleaved lanes: that of {@code from}. */
  public void await(long from, int lanes, String what, Consumer<WaveReceiver> whenRead) {
    if (lanes != 1 && lanes != 2) {
      throw new IllegalArgumentException("a wave has 1 or 2 lanes, not " + lanes);
    }
    this.from = from;
    this.whenRead = whenRead;
    otherLanes = lanes - 1;
    evenPulses = 0;
    oddPulses = 0;
    lastPosition = LONGEST_CODE;
    station.listen(from, what, this);
  }

  /** Tells whether a signal can be part of a wave. Messages with content never are. */
  public static boolean isPulse(Signal signal) {
    return !(signal instanceof Message message) || Message.PULSE.equals(message);
  }

  @Override
  public void hear(long round, Signal signal) {
    if (((round - from) & otherLanes) == 0 && isPulse(signal)) {
      record(sinceFirstPulse(round) >> otherLanes);
    }
  }

  /** Returns the rounds from the wave's first pulse to one that is heard now. */
  long sinceFirstPulse(long round) {
    if (evenPulses == 0) {
      firstRound = round;
    }
    return round - firstRound;
  }

  /** Takes the pulse at a position of the code, from 0. */
  void record(long position) {
    if (position >= LONGEST_CODE) {
      giveUp();
      return;
    }
    if ((position & 1) == 0) {
      evenPulses |= 1L << (position >> 1);
    } else {
      oddPulses |= 1L << (position >> 1);
    }
    if (position == lastPosition + 1) {
      finish((int) position + 1);
    } else {
      lastPosition = position;
    }
  }

  private void finish(int length) {
    code = new boolean[length];
    unpack(evenPulses, 0);
    unpack(oddPulses, 1);
    value = Wave.decode(code);
    if (value == Wave.REJECTED) {
      giveUp();
    } else {
      station.stopListening();
      whenRead.accept(this);
    }
  }

  private void unpack(long pulses, int parity) {
    for (long rest = pulses; rest != 0; rest &= rest - 1) {
      code[2 * Long.numberOfTrailingZeros(rest) + parity] = true;
    }
  }

  private void giveUp() {
    station.giveUp("the pulses heard since round " + firstRound + " are no wave");
  }

  /** Returns the integer that the wave carried. */
  public long value() {
    return value;
  }

  /** Returns the round of the first pulse. */
  public long firstRound() {
    return firstRound;
  }

  /** Returns the round in which the wave's next phase starts. */
  public long nextPhase() {
    return firstRound + (code.length << otherLanes);
  }

  /** Returns the last round of the wave's next phase. */
  public long relayEnd() {
    return nextPhase() + ((code.length - 1) << otherLanes);
  }

  /** Passes the wave on in its next phase. */
  public void relay() {
    station.sendPulses(code, nextPhase(), otherLanes + 1);
  }

  /** Outputs the value and passes the wave on, as the last wave of a protocol asks. */
  public void answerAndRelay() {
    station.answer(value);
    relay();
  }
}
