package shortwave.claims.errata;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import shortwave.Result;
import shortwave.Shortwave;
import shortwave.claims.errata.PrintedCompute.Reading;
import shortwave.core.Levels;
import shortwave.core.Network;
import shortwave.size.SizeLayout;

/** The labeler follows the pseudocode, on the levels for which the paper prescribes it. */
final class ComputeRecursion {
  private ComputeRecursion() {}

  static Demonstration demonstrate(Network network) {
    Result repaired = Shortwave.size(network);
    return new Demonstration(Optional.empty(), mishap(network, Reading.LITERAL), repaired);
  }

  static Optional<Mishap> mishap(Network network, Reading reading) {
    Levels levels = new SizeLayout(network).levels();
    for (int level = 1; level < levels.height(); level++) {
      PrintedCompute compute = new PrintedCompute(network, levels, reading);
      if (!compute.computeSet(level)) {
        List<Integer> calls = compute.members();
        int node = calls.get(calls.size() - 1);
        String what =
            "joins the upper set of level %s without end: Compute was cut off after %s calls on it"
                .formatted(level, Collections.frequency(calls, node));
        return Optional.of(new Mishap(0, node, what));
      }
    }
    return Optional.empty();
  }
}
