package shortwave.size;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import shortwave.radio.Collision;
import shortwave.radio.Message;
import shortwave.radio.Signal;

class TallyTest {
  /** Three nodes: two of weight 1 and one of weight 4, and then something more. */
  private static Tally ownTagsAnd(Signal... more) {
    Tally tally = new Tally();
    tally.add(new Message(Messages.COUNT, 1, 1));
    tally.add(new Message(Messages.COUNT, 3, 1));
    tally.add(new Message(Messages.WEIGHT, 1, 1, 1));
    tally.add(new Message(Messages.WEIGHT, 2, 0, 1));
    tally.add(new Message(Messages.WEIGHT, 1, 1, 4));
    for (Signal signal : more) {
      tally.add(signal);
    }
    return tally;
  }

  @Test
  void ownTagsGiveTheWeight() {
    assertTrue(ownTagsAnd().isConsistent());
    assertEquals(7, ownTagsAnd().weight());
  }

  @Test
  void everyKindOfForeignTagIsNoticed() {
    assertFalse(ownTagsAnd(Collision.COLLISION).isConsistent());
    assertFalse(ownTagsAnd(new Message(Messages.WEIGHT, 2, 0, 4)).isConsistent());
    assertFalse(ownTagsAnd(new Message(Messages.WEIGHT, 1, 1, 5)).isConsistent());
    assertFalse(ownTagsAnd(new Message(Messages.WEIGHT, 2, 0, 5)).isConsistent());
  }

  @Test
  void aSilentBlockIsNotAccepted() {
    assertFalse(new Tally().isConsistent());
  }
}
