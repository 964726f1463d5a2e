package shortwave.claims.errata;

import java.util.Optional;
import shortwave.diameter.DiameterDiscovery;
import shortwave.diameter.DiameterSchedule;
import shortwave.radio.Protocol;

/** A node that knows its level takes the next wave for Wave(D). */
final class DiameterEcho extends Unrepaired {
  private static final Protocol PRINTED =
      new DiameterDiscovery(
          new DiameterSchedule() {
            @Override
            public boolean isEcho(long level, long value, long firstRound) {
              return false;
            }
          });

  DiameterEcho(String id) {
    super(id, new DiameterDiscovery(), PRINTED);
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    String what = "takes the next level's count for Wave(D), and outputs ";
    return run.outputs().stream()
        .filter(output -> output.value() != run.result().simulation().truth())
        .findFirst()
        .map(output -> new Mishap(output.round(), output.node(), what + output.value()));
  }
}
