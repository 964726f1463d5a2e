package shortwave.size;

import shortwave.radio.Message;
import shortwave.radio.Signal;
import shortwave.radio.Station;

/** A member of the upper set: it listens to block after block until one holds only its own tags. */
final class WeightCollector implements Station.Listener {
  private final Station station;
  private final Blocks blocks;
  private final Finish finish;
  private long block;
  private Tally tally = new Tally();
  private boolean finished;

  /** Takes the member's weight, in the round in which it sends its stop. */
  interface Finish {
    void accept(long weight, long stopRound);
  }

  WeightCollector(Station station, Blocks blocks, Finish finish) {
    this.station = station;
    this.blocks = blocks;
    this.finish = finish;
  }

  WeightCollector start() {
    block++;
    tally = new Tally();
    station.at(blocks.stopRound(block), this::judgeBlock);
    return this;
  }

  @Override
  public void hear(long round, Signal signal) {
    // The previous block's stop slot carries the stops of other members.
    if (!finished && round > blocks.stopRound(block - 1)) {
      tally.add(signal);
    }
  }

  private void judgeBlock() {
    if (!tally.isConsistent()) {
      start();
      return;
    }
    finished = true;
    long round = blocks.stopRound(block);
    station.learn("block", block);
    station.send(round, new Message(Messages.STOP), () -> finish.accept(tally.weight(), round));
  }
}
