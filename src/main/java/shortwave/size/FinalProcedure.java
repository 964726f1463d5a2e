package shortwave.size;

import shortwave.core.Wave;
import shortwave.radio.Station;
import shortwave.wave.WaveReceiver;

/** The last procedure, which follows round {@code start}: the root's weight is the size. */
final class FinalProcedure {
  private FinalProcedure() {}

  static void announce(Station station, long size, long start) {
    station.stopListening();
    station.at(
        start + 1,
        () -> {
          station.answer(size);
          station.sendPulses(Wave.encode(size), start + 1, 1);
        });
  }

  static void await(WaveReceiver receiver, long start) {
    receiver.await(start + 1, "waits for Wave(n)", WaveReceiver::answerAndRelay);
  }
}
