package shortwave.wave;

import java.util.Arrays;
import java.util.function.Consumer;
import shortwave.core.Wave;
import shortwave.radio.Message;
import shortwave.radio.Signal;
import shortwave.radio.Station;

/**
 * Reads one wave. The first pulse starts the code, whose bits come {@code spacing} rounds apart,
 * and two pulses in a row end it. The station then stops listening and the wave is handed over.
 */
public final class WaveReceiver implements Station.Listener {
  private static final int LONGEST_CODE = 2 * Long.SIZE;

  private final Station station;
  private final int spacing;
  private final Consumer<WaveReceiver> whenRead;
  private boolean[] code = {};
  private long firstRound;
  private long value;

  /** Makes a receiver, which the caller sets to listen. */
  public WaveReceiver(Station station, int spacing, Consumer<WaveReceiver> whenRead) {
    this.station = station;
    this.spacing = spacing;
    this.whenRead = whenRead;
  }

  /** Makes a receiver for the wave that ends a protocol: it outputs the value and relays it. */
  public static WaveReceiver forAnswer(Station station) {
    return new WaveReceiver(
        station,
        1,
        wave -> {
          station.answer(wave.value());
          wave.relay();
        });
  }

  /** Tells whether a signal can be part of a wave. Messages with content never are. */
  public static boolean isPulse(Signal signal) {
    return !(signal instanceof Message message) || Message.PULSE.equals(message);
  }

  @Override
  public void hear(long round, Signal signal) {
    if (!isPulse(signal)) {
      return;
    }
    if (firstRound == 0) {
      firstRound = round;
    }
    if (round - firstRound >= (long) LONGEST_CODE * spacing) {
      station.giveUp("the pulses heard since round " + firstRound + " are no wave");
      return;
    }
    int position = (int) (round - firstRound) / spacing;
    if (position >= code.length) {
      code = Arrays.copyOf(code, position + Long.SIZE);
    }
    code[position] = true;
    if (position > 0 && code[position - 1]) {
      finish(position + 1);
    }
  }

  private void finish(int length) {
    code = Arrays.copyOf(code, length);
    value = Wave.decode(code);
    if (value == Wave.REJECTED) {
      station.giveUp("the pulses heard since round " + firstRound + " are no wave");
    } else {
      station.stopListening();
      whenRead.accept(this);
    }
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
    return firstRound + (long) code.length * spacing;
  }

  /** Returns the last round of the wave's next phase. */
  public long relayEnd() {
    return nextPhase() + (long) (code.length - 1) * spacing;
  }

  /** Passes the wave on in its next phase. */
  public void relay() {
    station.sendPulses(code, nextPhase(), spacing);
  }
}
