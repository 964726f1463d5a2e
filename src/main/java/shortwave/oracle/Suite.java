package shortwave.oracle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import shortwave.core.Network;
import shortwave.io.Printable;
import shortwave.oracle.CheckResult.Status;

/** One pass through the checks that a program's offers call for. Each runs when it is asked to. */
final class Suite implements AutoCloseable {
  private static final String GREETING = "hello";

  private final Settings settings;
  private final Examiner examiner;
  private final List<Trial> failed = new ArrayList<>();

  /** A check that has yet to run. */
  record Item(String group, String name, Supplier<CheckResult> run) {}

  Suite(Settings settings) {
    this.settings = settings;
    examiner = new Examiner(settings);
  }

  /** Greets the program. If that fails, or leaves nothing to check, the one item says so. */
  List<Item> items() {
    Deadline deadline = new Deadline(settings.checkTimeout);
    try (Session session = new Session(settings.program, settings.timeout)) {
      try {
        List<Trial> trials = trials(session.hello(deadline));
        Trial last = trials.get(trials.size() - 1);
        return trials.stream().map(trial -> item(trial, trial.equals(last))).toList();
      } catch (FaultFound e) {
        Optional<Fault> fault = Optional.of(e.fault().with(Inquest.lastLines(session.log())));
        CheckResult result =
            new CheckResult(GREETING, "start-up", Status.FAILED, fault, deadline.elapsed());
        return List.of(new Item(result.group(), result.name(), () -> result));
      }
    }
  }

  private List<Trial> trials(List<Offer> offers) {
    List<Trial> trials = new ArrayList<>();
    for (Offer offer : offers) {
      Subject subject = offer.subject();
      if (settings.selects(subject)) {
        requireJudgeable(offer);
        for (Check check : settings.checks) {
          if (check.appliesTo(offer.roles(), settings.blackBox)) {
            networks(subject, check)
                .forEach((name, network) -> trials.add(new Trial(subject, check, name, network)));
          }
        }
      }
    }
    if (trials.isEmpty()) {
      List<String> offered =
          offers.stream()
              .map(offer -> offer.subject() + " " + offer.roles().stream().sorted().toList())
              .toList();
      throw new FaultFound(
          Fault.Kind.WRONG,
          "none of the chosen checks applies to what the program offers: " + Wire.excerpt(offered));
    }
    return trials;
  }

  private void requireJudgeable(Offer offer) {
    if (!settings.blackBox && offer.subject().reference().isEmpty()) {
      throw new FaultFound(
          Fault.Kind.WRONG,
          "'" + offer.subject() + "' is none of our protocols; --black-box judges any other");
    }
    if (settings.blackBox && !Check.TOGETHER.appliesTo(offer.roles(), true)) {
      throw new FaultFound(
          Fault.Kind.WRONG, "as a black box, '" + offer.subject() + "' needs both roles");
    }
  }

  private Map<String, Network> networks(Subject subject, Check check) {
    return settings.networks.isEmpty()
        ? Specimens.forCheck(check, subject.task(), settings.bounds(subject))
        : settings.networks;
  }

  private Item item(Trial trial, boolean last) {
    String group = Printable.of(trial.group());
    String name = Printable.of(trial.networkName());
    return new Item(
        group,
        name,
        () -> {
          CheckResult result = run(trial, group, name);
          if (last) {
            // A stream of tests that is collected or flat-mapped is closed too early, or never.
            close();
          }
          return result;
        });
  }

  private synchronized CheckResult run(Trial trial, String group, String name) {
    if (failed.stream()
        .anyMatch(f -> f.subject().equals(trial.subject()) && trial.check().buildsOn(f.check()))) {
      return new CheckResult(group, name, Status.SKIPPED, Optional.empty(), Duration.ZERO);
    }
    Deadline clock = new Deadline(settings.checkTimeout);
    Optional<Failure> failure = examiner.examine(trial, settings.checkTimeout);
    Status status = examiner.wasImplied(trial) ? Status.IMPLIED : Status.PASSED;
    if (failure.isPresent()) {
      status = Status.FAILED;
      failed.add(trial);
      // What the fault did to the peers must not be blamed on the next protocol.
      examiner.close();
    }
    Optional<Fault> fault = failure.map(new Inquest(settings)::report);
    return new CheckResult(group, name, status, fault, clock.elapsed());
  }

  @Override
  public synchronized void close() {
    examiner.close();
  }
}
