package shortwave.claims.errata;

import java.util.List;
import java.util.Optional;
import shortwave.diameter.DiameterDiscovery;
import shortwave.diameter.DiameterSchedule;
import shortwave.radio.Node;
import shortwave.radio.Outcome;
import shortwave.radio.Protocol;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeSchedule;

/** A node that hears nothing goes on waiting. */
final class OneNode extends Unrepaired {
  private OneNode(String id, Protocol repaired, Protocol printed) {
    super(id, repaired, printed);
  }

  static List<Unrepaired> forBothTasks(String id) {
    SizeSchedule size =
        new SizeSchedule() {
          @Override
          public long loneNodeRound() {
            return Node.NEVER;
          }
        };
    DiameterSchedule diameter =
        new DiameterSchedule() {
          @Override
          public long loneNodeRound() {
            return Node.NEVER;
          }
        };
    return List.of(
        new OneNode(id, new SizeDiscovery(), new SizeDiscovery(size)),
        new OneNode(id, new DiameterDiscovery(), new DiameterDiscovery(diameter)));
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    if (run.result().outcome().ending() != Outcome.Ending.STALLED || !run.heard().isEmpty()) {
      return Optional.empty();
    }
    String what = "starts to wait for a neighbour to transmit, and has none";
    return Optional.of(new Mishap(run.result().rounds() + 1, 0, what));
  }
}
