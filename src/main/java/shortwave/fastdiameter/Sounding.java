package shortwave.fastdiameter;

import shortwave.radio.Message;
import shortwave.radio.Signal;
import shortwave.radio.Station;
import shortwave.wave.PipelinedWave;

/**
 * Each node pulses once, and once more for every pulse of the next level. The marked node thus
 * hears one echo for each level, and announces their number.
 */
final class Sounding {
  /** The next level's pulse comes this many rounds after one's own. */
  private static final int ECHO_DELAY = 2;

  /** A neighbour that is still sounding never leaves this many rounds in a row silent. */
  private static final int QUIET_ROUNDS = 3;

  private final Station station;
  private long lastPulse;
  private long lastHeard;
  private long echoes;

  Sounding(Station station) {
    this.station = station;
  }

  /** Returns the round in which the marked node starts the wave. */
  static long announcementRound(long diameter) {
    return 3 * diameter + 5;
  }

  void startMarked() {
    soundFromOrigin(1);
    station.listen(1, "counts echoes", this::countEcho);
  }

  private void soundFromOrigin(long round) {
    lastPulse = round;
    station.send(round, Message.PULSE, () -> station.at(announcementRound(echoes), this::announce));
  }

  private void countEcho(long round, Signal signal) {
    if (round == lastPulse + ECHO_DELAY) {
      echoes++;
      soundFromOrigin(round + 1);
    }
  }

  private void announce() {
    if (echoes == 0) {
      station.answer(0);
    } else {
      PipelinedWave.announce(station, echoes, announcementRound(echoes));
    }
  }

  void startUnmarked() {
    station.listen(1, "waits for the sounding or its result", this::follow);
  }

  private void follow(long round, Signal signal) {
    if (lastHeard == 0) {
      pulse(round + ECHO_DELAY);
    } else if (round == lastPulse + ECHO_DELAY) {
      pulse(round + 1);
    } else if (round > lastHeard + QUIET_ROUNDS) {
      PipelinedWave.await(station, round, "reads the wave of the diameter").hear(round, signal);
    }
    lastHeard = round;
  }

  private void pulse(long round) {
    lastPulse = round;
    station.send(round, Message.PULSE);
  }
}
