package shortwave.size;

import shortwave.radio.Message;
import shortwave.radio.Signal;

/**
 * What a member hears in one block. Collision tags spell how many nodes it owns, and the weight
 * tags of each weight class how many of them have that weight. The slots bring the classes in
 * ascending order and each number from its highest bit, so running totals suffice.
 */
final class Tally {
  private boolean spoilt;
  private long owned;
  private long counted;
  private long totalWeight;
  private long classWeight;
  private long classSize;
  private long classIds;

  void add(Signal signal) {
    if (!(signal instanceof Message tag)) {
      spoilt = true;
    } else if (tag.is(Messages.COUNT, 2)) {
      owned = 2 * owned + tag.value(1);
    } else if (tag.is(Messages.WEIGHT, 3)) {
      addWeightTag(tag.value(0), tag.value(1), tag.value(2));
    }
  }

  private void addWeightTag(long id, long bit, long weight) {
    if (weight != classWeight) {
      counted += classSize;
      totalWeight += classSize * classWeight;
      classWeight = weight;
      classSize = 0;
      classIds = 0;
    }
    // A gap in the ids betrays a foreign tag even if its bit leaves the sum as it was.
    spoilt |= id != ++classIds;
    classSize = 2 * classSize + bit;
  }

  /** Tells whether all tags heard were those of the member's own nodes. */
  boolean isConsistent() {
    return !spoilt && owned > 0 && counted + classSize == owned;
  }

  long weight() {
    return 1 + totalWeight + classSize * classWeight;
  }
}
