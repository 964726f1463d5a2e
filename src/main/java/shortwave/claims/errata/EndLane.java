package shortwave.claims.errata;

import java.util.Optional;
import shortwave.core.Network;
import shortwave.radio.Collision;
import shortwave.radio.Labeling;
import shortwave.radio.Protocol;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeSchedule;

/** Slots and Wave(T) share their rounds. Tags that are heard whole are still no pulses. */
final class EndLane extends Unrepaired {
  private static final Protocol PRINTED =
      new SizeDiscovery(
          new SizeSchedule() {
            @Override
            public int lanes() {
              return 1;
            }
          });

  EndLane(String id) {
    super(id, new SizeDiscovery(), PRINTED);
  }

  @Override
  public Labeling label(Network network) {
    return PRINTED.label(network);
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    String what = "hears a collision in a block, and takes it for the first pulse of Wave(T)";
    return run.heard().stream()
        .filter(heard -> heard.signal() == Collision.COLLISION)
        .filter(heard -> run.blocksAt(heard.round()).isPresent())
        .filter(heard -> run.result().outcome().nodes().get(heard.node()).output().isEmpty())
        .findFirst()
        .map(heard -> new Mishap(heard.round(), heard.node(), what));
  }
}
