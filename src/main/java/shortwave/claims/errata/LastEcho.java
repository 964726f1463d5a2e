package shortwave.claims.errata;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.radio.Signal;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeSchedule;
import shortwave.wave.WaveReceiver;

/**
 * Every node relays every wave. A late relay is laid over whatever else the node sends, so that two
 * waves at once are not in themselves a failure.
 */
final class LastEcho extends Unrepaired {
  LastEcho(String id) {
    super(id, new SizeDiscovery());
  }

  @Override
  public Node node(String label) {
    DroppedRelay dropped = new DroppedRelay();
    return new LateRelayer(new SizeDiscovery(dropped).node(label), dropped);
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    List<Recording.Heard> due = Recording.of(repairedOn(run.network())).heard();
    String what = "hears a relay that is past its deadline, in a round that should be silent";
    return run.heard().stream()
        .filter(heard -> WaveReceiver.isPulse(heard.signal()))
        .filter(
            heard ->
                due.stream().noneMatch(d -> d.round() == heard.round() && d.node() == heard.node()))
        .findFirst()
        .map(heard -> new Mishap(heard.round(), heard.node(), what));
  }

  /** One node's own schedule, which notes the relay that the repair drops. */
  private static final class DroppedRelay extends SizeSchedule {
    private long end;

    @Override
    public boolean relays(long relayEnd, long deadline) {
      boolean inTime = super.relays(relayEnd, deadline);
      end = inTime ? end : relayEnd;
      return inTime;
    }
  }

  private static final class LateRelayer extends AlteredNode {
    private final DroppedRelay dropped;
    private final Deque<Long> pulsesHeard = new ArrayDeque<>();
    private final Deque<Long> latePulses = new ArrayDeque<>();

    LateRelayer(Node inner, DroppedRelay dropped) {
      super(inner);
      this.dropped = dropped;
    }

    @Override
    public void hear(long round, Signal signal) {
      if (WaveReceiver.isPulse(signal)) {
        pulsesHeard.add(round);
      }
      super.hear(round, signal);
      if (dropped.end > round) {
        // The wave has just been read, and its relay is the same pulses one phase later.
        long phase = dropped.end - round;
        pulsesHeard.stream().filter(r -> r > round - phase).forEach(r -> latePulses.add(r + phase));
        pulsesHeard.clear();
        dropped.end = 0;
      }
    }

    @Override
    public @Nullable Message act(long round) {
      Message message = super.act(round);
      boolean late = latePulses.removeIf(due -> due == round);
      return late && message == null ? Message.PULSE : message;
    }

    @Override
    public long wakeRound() {
      return latePulses.stream().reduce(super.wakeRound(), Math::min);
    }
  }
}
