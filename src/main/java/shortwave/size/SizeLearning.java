package shortwave.size;

import shortwave.core.Wave;
import shortwave.radio.Station;
import shortwave.wave.WaveReceiver;

/**
 * The second procedure: weights climb one level in each phase. A phase is Wave(x), which tells
 * everyone the greatest weight in the reporting level; then blocks, in which that level reports to
 * the upper set above it; then Wave(T), which tells everyone when the last block ended.
 */
final class SizeLearning {
  private static final Station.Listener BYSTANDER = (round, signal) -> {};

  private final Station station;
  private final SizeLabel label;
  private final SizeSchedule schedule;
  private final Parameters known;
  private int reportingLevel;
  private long phaseStart;
  private long weight = 1;
  private boolean collecting;

  SizeLearning(Station station, SizeLabel label, SizeSchedule schedule, Parameters known) {
    this.station = station;
    this.label = label;
    this.schedule = schedule;
    this.known = known;
    this.reportingLevel = known.height();
  }

  /** Begins the phase that follows round {@code start}. */
  void startPhase(long start) {
    phaseStart = start;
    if (known.level() == reportingLevel && label.has(Marker.HEAVIEST)) {
      station.stopListening();
      station.at(start + 1, this::sendWeightWave);
    } else {
      station.listen(
          start + 1, "waits for Wave(x)", new WaveReceiver(station, 1, this::readWeightWave));
    }
  }

  private void sendWeightWave() {
    station.sendPulses(Wave.encode(weight), phaseStart + 1, 1);
    runBlocks(blocksFor(weight));
  }

  private void readWeightWave(WaveReceiver wave) {
    Blocks blocks = blocksFor(wave.value());
    relayUntil(wave, blocks.start());
    runBlocks(blocks);
  }

  private Blocks blocksFor(long maxWeight) {
    long start = schedule.weightWaveEnd(phaseStart, known.height(), maxWeight);
    return Blocks.after(start, schedule, known.maxDegree(), maxWeight);
  }

  private void runBlocks(Blocks blocks) {
    Station.Listener slots = takeRole(blocks);
    WaveReceiver endWave = new WaveReceiver(station, schedule.lanes(), this::readEndWave);
    station.listen(
        blocks.start() + 1,
        collecting ? "collects weights" : "waits for Wave(T)",
        (round, signal) -> {
          if (blocks.isSlot(round)) {
            slots.hear(round, signal);
          }
          if (blocks.isWaveLane(round)) {
            endWave.hear(round, signal);
          }
        });
  }

  private Station.Listener takeRole(Blocks blocks) {
    if (known.level() == reportingLevel) {
      return new WeightReporter(station, label, weight, blocks).start();
    }
    if (known.level() == reportingLevel - 1) {
      collecting = label.has(Marker.UPPER_SET);
      if (collecting) {
        return new WeightCollector(station, blocks, this::finishCollecting).start();
      }
      station.learn("weight", weight);
    }
    return BYSTANDER;
  }

  private void finishCollecting(long collected, long stopRound) {
    collecting = false;
    weight = collected;
    station.learn("weight", weight);
    if (label.has(Marker.LAST_FINISHER)) {
      station.sendPulses(Wave.encode(stopRound), stopRound + 1, schedule.lanes());
      endPhase(schedule.phaseEnd(stopRound, known.height()));
    }
  }

  private void readEndWave(WaveReceiver wave) {
    if (collecting) {
      station.giveUp("the phase ended before it knew its weight");
      return;
    }
    long end = schedule.phaseEnd(wave.value(), known.height());
    relayUntil(wave, end);
    station.cancelPlan();
    endPhase(end);
  }

  private void endPhase(long end) {
    reportingLevel--;
    if (reportingLevel > 0) {
      startPhase(end);
    } else if (label.has(Marker.ROOT)) {
      FinalProcedure.announce(station, weight, end);
    } else {
      FinalProcedure.await(station, end);
    }
  }

  private void relayUntil(WaveReceiver wave, long deadline) {
    if (schedule.relays(wave.relayEnd(), deadline)) {
      wave.relay();
    }
  }
}
