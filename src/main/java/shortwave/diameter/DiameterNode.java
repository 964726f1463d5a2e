package shortwave.diameter;

import shortwave.core.Wave;
import shortwave.radio.Station;
import shortwave.wave.WaveReceiver;

/** Find Diameter counts the levels outwards; Spread Diameter sends the last count back. */
final class DiameterNode {
  private final Station station;
  private final Role role;
  private final DiameterSchedule schedule;
  private long level;

  DiameterNode(Station station, Role role, DiameterSchedule schedule) {
    this.station = station;
    this.role = role;
    this.schedule = schedule;
  }

  void start() {
    if (role != Role.ORIGIN) {
      station.listen(1, "waits for its level", new WaveReceiver(station, 1, this::readLevel));
      return;
    }
    station.learn("level", level);
    station.sendPulses(Wave.encode(1), 1, 1);
    // Any neighbour starts a wave of its own at once, so silence means that there is none.
    station.at(schedule.loneNodeRound(), () -> station.answer(0));
    WaveReceiver reply = new WaveReceiver(station, 1, this::readReply);
    station.listen(
        1,
        "waits for Wave(D)",
        (round, signal) -> {
          station.cancelPlan();
          reply.hear(round, signal);
        });
  }

  private void readLevel(WaveReceiver wave) {
    level = wave.value();
    station.learn("level", level);
    if (role == Role.ANNOUNCER) {
      spread(wave);
      return;
    }
    if (role == Role.INNER) {
      station.sendPulses(Wave.encode(level + 1), wave.nextPhase(), 1);
    }
    awaitDiameter(wave.nextPhase());
  }

  private void awaitDiameter(long from) {
    station.listen(from, "waits for Wave(D)", new WaveReceiver(station, 1, this::readReply));
  }

  private void readReply(WaveReceiver wave) {
    if (schedule.isEcho(level, wave.value(), wave.firstRound())) {
      awaitDiameter(wave.nextPhase());
    } else {
      spread(wave);
    }
  }

  private void spread(WaveReceiver wave) {
    station.answer(wave.value());
    wave.relay();
  }
}
