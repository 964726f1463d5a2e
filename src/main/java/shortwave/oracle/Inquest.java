package shortwave.oracle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shortwave.core.Network;
import shortwave.graph.NetworkBuilder;

/** What follows a failure: repeating it in fresh peers, shrinking it, and saving it. */
final class Inquest {
  private static final int LOG_LINES_SHOWN = 8;
  private static final int EDGES_SHOWN = 40;

  private final Settings settings;

  Inquest(Settings settings) {
    this.settings = settings;
  }

  Fault report(Failure first) {
    // Each attempt at a hang would take the whole timeout.
    if (first.fault().kind() == Fault.Kind.HANG || first.trial().check() == Check.LENGTH) {
      return finish(first, first.trial(), true);
    }
    Optional<Failure> repeated = afresh(first);
    if (repeated.isEmpty()) {
      return finish(first, first.trial(), false);
    }
    Failure small = shrink(repeated.get());
    Failure best = small.equals(repeated.get()) ? small : afresh(small).orElse(repeated.get());
    return finish(best, first.trial(), true);
  }

  private Optional<Failure> afresh(Failure failure) {
    try (Examiner examiner = new Examiner(settings)) {
      return examiner
          .examine(failure.trial(), settings.checkTimeout)
          .filter(again -> again.fault().kind() == failure.fault().kind());
    }
  }

  private Failure shrink(Failure failure) {
    Deadline deadline = new Deadline(settings.shrinkTime);
    try (Examiner examiner = new Examiner(settings)) {
      return Shrinker.shrink(
          failure,
          network -> {
            Duration left = deadline.remaining();
            return examiner.examine(failure.trial().on(network), left);
          },
          deadline);
    }
  }

  private Fault finish(Failure failure, Trial original, boolean byItself) {
    Network network = failure.trial().network();
    String shape =
        network.edgeCount() > EDGES_SHOWN ? extent(network) : NetworkBuilder.format(network);
    String origin =
        network.equals(original.network()) ? "" : ", shrunk from " + extent(original.network());
    List<String> lines = new ArrayList<>(List.of("network: " + shape + origin));
    lines.addAll(failure.fault().details());
    if (!byItself) {
      lines.add(
          "fresh processes do not fail so on this network: the program keeps state from earlier"
              + " networks, or is not deterministic");
    }
    lines.addAll(lastLines(failure.log()));
    Fault report = new Fault(failure.fault().kind(), failure.fault().summary(), lines);
    return settings
        .failures
        .map(root -> report.with(new Archive(settings, root, failure).save(report, byItself)))
        .orElse(report);
  }

  private static String extent(Network network) {
    return network.size() + " nodes and " + network.edgeCount() + " edges";
  }

  static List<String> lastLines(String log) {
    List<String> lines = log.lines().filter(line -> !line.isBlank()).toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - LOG_LINES_SHOWN))
        .map(line -> "stderr: " + Wire.excerpt(line.replace("\t", "  ")))
        .toList();
  }
}
