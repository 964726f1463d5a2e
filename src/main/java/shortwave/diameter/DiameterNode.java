package shortwave.diameter;

import shortwave.core.Wave;
import shortwave.radio.Station;
import shortwave.wave.WaveReceiver;

/** Find Diameter counts the levels outwards; Spread Diameter sends the last count back. */
final class DiameterNode {
  private final Station station;
  private final Role role;
  private final DiameterSchedule schedule;
  private final WaveReceiver receiver;
  private long level;

  DiameterNode(Station station, Role role, DiameterSchedule schedule) {
    this.station = station;
    this.role = role;
    this.schedule = schedule;
    this.receiver = new WaveReceiver(station);
  }

  void start() {
    if (role != Role.ORIGIN) {
      receiver.await(1, "waits for its level", this::readLevel);
      return;
    }
    station.learn("level", level);
    station.sendPulses(Wave.encode(1), 1, 1);
    // Any neighbour starts a wave of its own at once, so silence means that there is none.
    station.at(schedule.loneNodeRound(), () -> station.answer(0));
    awaitDiameter(1);
    station.listen(
        1,
        "waits for Wave(D)",
        (round, signal) -> {
          station.cancelPlan();
          receiver.hear(round, signal);
        });
  }

  private void readLevel(WaveReceiver wave) {
    level = wave.value();
    station.learn("level", level);
    if (role == Role.ANNOUNCER) {
      wave.answerAndRelay();
      return;
    }
    if (role == Role.INNER) {
      station.sendPulses(Wave.encode(level + 1), wave.nextPhase(), 1);
    }
    awaitDiameter(wave.nextPhase());
  }

  private void awaitDiameter(long from) {
    receiver.await(from, "waits for Wave(D)", this::readReply);
  }

  private void readReply(WaveReceiver wave) {
    if (schedule.isEcho(level, wave.value(), wave.firstRound())) {
      awaitDiameter(wave.nextPhase());
    } else {
      wave.answerAndRelay();
    }
  }
}
