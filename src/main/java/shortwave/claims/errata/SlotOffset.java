package shortwave.claims.errata;

import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.core.Bits;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.radio.Protocol;
import shortwave.radio.Signal;
import shortwave.radio.Stage;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeSchedule;

/** Weight tags go out in the paper's slots, and are read in the paper's window after slot m. */
final class SlotOffset extends Unrepaired {
  private static final String BOTH_TAGS = "both";
  private static final SizeSchedule SCHEDULE =
      new SizeSchedule() {
        @Override
        public long weightSlot(int maxDegree, long weight, int id) {
          return (weight - 1) * Bits.length(maxDegree) + id;
        }
      };
  private static final Protocol PRINTED = new SizeDiscovery(SCHEDULE);

  SlotOffset(String id) {
    super(id, new SizeDiscovery());
  }

  @Override
  public Node node(String label) {
    // Parsing the whole label first refuses one that is not in the layout.
    explain(label);
    return new TwoTags(
        PRINTED.node(SizeLabels.withoutTag(label, SizeLabels.WEIGHT_TAG)),
        PRINTED.node(SizeLabels.withoutTag(label, SizeLabels.COLLISION_TAG)));
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    int lastCollisionSlot = Bits.length(run.network().maxDegree());
    for (Recording.Sent sent : run.sent()) {
      Optional<Stage> blocks = run.blocksAt(sent.round());
      if (blocks.isPresent() && carriesWeight(sent.message())) {
        long slot = (sent.round() - blocks.get().first() + 1) / SCHEDULE.lanes();
        if (slot <= lastCollisionSlot) {
          String what =
              "sends its weight tag in slot %s, but its owner reads weights only from slot %s on"
                  .formatted(slot, lastCollisionSlot + 1);
          return Optional.of(new Mishap(sent.round(), sent.node(), what));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean carriesWeight(Message message) {
    return message.is("weight", 3) || message.is(BOTH_TAGS, 5);
  }

  /**
   * A repaired node relies on its collision tag coming first. So here one copy of the node sends
   * each tag, and tags that fall in one round share a message.
   */
  private static final class TwoTags extends AlteredNode {
    private final Node weightSender;

    TwoTags(Node countSender, Node weightSender) {
      super(countSender);
      this.weightSender = weightSender;
    }

    @Override
    public @Nullable Message act(long round) {
      Message count = super.act(round);
      Message weight = weightSender.act(round);
      if (count == null || weight == null || !count.is("count", 2) || !weight.is("weight", 3)) {
        return count == null ? weight : count;
      }
      return new Message(
          BOTH_TAGS,
          count.value(0),
          count.value(1),
          weight.value(0),
          weight.value(1),
          weight.value(2));
    }

    /** The weight tags that come before the window are exactly those of weight 1. */
    @Override
    public void hear(long round, Signal signal) {
      Signal taken = signal;
      if (signal instanceof Message tags && tags.is(BOTH_TAGS, 5)) {
        taken = new Message("count", tags.value(0), tags.value(1));
      } else if (signal instanceof Message tag && tag.is("weight", 3) && tag.value(2) == 1) {
        return;
      }
      super.hear(round, taken);
      weightSender.hear(round, taken);
    }

    @Override
    public long wakeRound() {
      return Math.min(super.wakeRound(), weightSender.wakeRound());
    }
  }
}
