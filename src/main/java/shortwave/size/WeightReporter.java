package shortwave.size;

import shortwave.radio.Message;
import shortwave.radio.Signal;
import shortwave.radio.Station;

/** A tagged node of the reporting level: it sends its tags in every block until it hears a stop. */
final class WeightReporter implements Station.Listener {
  private final Station station;
  private final Tag collisionTag;
  private final Tag weightTag;
  private final long weight;
  private final Blocks blocks;
  private final Runnable finish;
  private long lastStopRound;

  WeightReporter(Station station, SizeLabel label, long weight, Blocks blocks, Runnable finish) {
    this.station = station;
    this.collisionTag = label.collisionTag();
    this.weightTag = label.weightTag();
    this.weight = weight;
    this.blocks = blocks;
    this.finish = finish;
  }

  WeightReporter start() {
    sendCollisionTag(1);
    return this;
  }

  private void sendCollisionTag(long block) {
    lastStopRound = blocks.stopRound(block - 1);
    if (collisionTag.isPresent()) {
      Message tag = new Message(Messages.COUNT, collisionTag.id(), collisionTag.digit());
      station.send(blocks.collisionRound(block, collisionTag), tag, () -> sendWeightTag(block));
    } else {
      sendWeightTag(block);
    }
  }

  private void sendWeightTag(long block) {
    if (weightTag.isPresent()) {
      Message tag = new Message(Messages.WEIGHT, weightTag.id(), weightTag.digit(), weight);
      long round = blocks.weightRound(block, weightTag, weight);
      station.send(round, tag, () -> sendCollisionTag(block + 1));
    } else {
      sendCollisionTag(block + 1);
    }
  }

  /** Several owners may stop at once, so a collision in the stop slot counts too. */
  @Override
  public void hear(long round, Signal signal) {
    if (round == lastStopRound) {
      station.cancelPlan();
      finish.run();
    }
  }
}
