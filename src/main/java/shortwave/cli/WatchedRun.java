package shortwave.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import shortwave.Result;
import shortwave.Simulation;
import shortwave.core.Network;
import shortwave.radio.Labeling;
import shortwave.radio.Observer;
import shortwave.radio.Protocol;

/** Keeps the user informed about a run that takes long. */
final class WatchedRun {
  private static final double TYPICAL_PULSES_PER_WAVE = 10;
  // From half a minute's work to a few minutes', as the network fits the cache or not.
  private static final double MANY_DELIVERIES = 2e9;

  private WatchedRun() {}

  static Simulation label(Protocol protocol, Network network, PrintWriter err) {
    return Progress.during(err, "labeling the network", () -> Simulation.of(protocol, network));
  }

  /** Gives {@code run} the observer that the progress line needs. */
  static Result run(Simulation simulation, PrintWriter err, Function<Observer, Result> run) {
    warning(simulation).ifPresent(err::println);
    AtomicLong round = new AtomicLong(1);
    return Progress.during(
        err,
        () -> progressLine(simulation.labeling(), round.get()),
        () -> run.apply(played -> round.lazySet(played.number())));
  }

  static Optional<String> warning(Simulation simulation) {
    Network network = simulation.network();
    long rounds = simulation.labeling().plannedRounds();
    double wave = TYPICAL_PULSES_PER_WAVE * 2 * network.edgeCount();
    double deliveries =
        simulation.labeling().stages().stream()
            .mapToDouble(stage -> stage.networkWide() ? wave : stage.deliveries())
            .sum();
    if (deliveries < MANY_DELIVERIES) {
      return Optional.empty();
    }
    return Optional.of(
        "shortwave: this will take very long: "
            + Report.count(rounds, "round")
            + (simulation.protocol().name().equals("paper")
                ? "; --protocol fast needs far fewer"
                : ""));
  }

  static String progressLine(Labeling labeling, long round) {
    return "round "
        + Report.number(round)
        + " of "
        + Report.number(labeling.plannedRounds())
        + labeling.stageAt(round).map(stage -> ": " + stage).orElse("");
  }
}
