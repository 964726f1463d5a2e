package shortwave.prover;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import shortwave.prover.Obligation.Kind;
import shortwave.prover.SourceFile.Member;

/** The obligations that a run selects, and their proofs. */
final class Proofs {
  /** The effort spent on deriving false from each precondition. */
  private static final int REFUTATION_STEPS = 1000;

  private static final int GOAL_LINES_SHOWN = 40;

  private record Home(SourceFile file, Path copy) {}

  private record Attempt(Obligation obligation, Home home, CompletableFuture<Outcome> outcome) {}

  private final Run run;
  private final KeyPool pool;
  private final Core core;
  private final Map<Obligation, Home> homes = new LinkedHashMap<>();
  private final Map<Obligation, Outcome> outcomes = new LinkedHashMap<>();

  Proofs(Run run, KeyPool pool, Core core) throws IOException {
    this.run = run;
    this.pool = pool;
    this.core = core;
    Map<Home, CompletableFuture<List<Obligation>>> surveys = new LinkedHashMap<>();
    // The long classes go first, so that no process is left alone with one at the end.
    Comparator<SourceFile> byLength = Comparator.comparing(f -> f.withoutAnnotations().length());
    for (SourceFile file : core.files().stream().sorted(byLength.reversed()).toList()) {
      if (run.touches(file.className())) {
        Path copy = run.output().resolve("source").resolve(file.className());
        core.writeForKey(file, copy);
        surveys.put(new Home(file, copy), pool.submit(copy, KeySession::obligations));
      }
    }
    for (var survey : surveys.entrySet()) {
      for (Obligation obligation : survey.getValue().join()) {
        if (Names.classOf(obligation.method()).equals(survey.getKey().file().className())
            && run.selects(obligation.method())) {
          homes.put(obligation, survey.getKey());
        }
      }
    }
  }

  List<Obligation> obligations() {
    return List.copyOf(homes.keySet());
  }

  Map<Obligation, Outcome> outcomes() {
    return outcomes;
  }

  /** Returns what is wrong with the contracts before any proof. */
  List<String> defects() {
    List<String> problems = new ArrayList<>();
    List<String> methods = new ArrayList<>();
    for (SourceFile file : core.files()) {
      for (Member member : file.members()) {
        String method = Names.methodOf(member.signature());
        methods.add(method);
        if (run.selects(method)
            && homes.keySet().stream()
                .noneMatch(
                    o -> o.kind() == Kind.CONTRACT && o.signature().equals(member.signature()))) {
          problems.add(file.place(member.node()) + ": " + member.signature() + " has no contract");
        }
      }
    }
    homes.forEach(
        (obligation, home) -> {
          methods.add(obligation.method());
          for (String defect : obligation.defects()) {
            problems.add(place(obligation, home) + ": " + obligation.signature() + " " + defect);
          }
        });
    run.requireMatches(methods);
    return problems;
  }

  /** Attempts every proof, and returns those that are open, circular or vacuous. */
  List<String> prove(int steps) throws IOException {
    List<Attempt> attempts = new ArrayList<>();
    List<CompletableFuture<List<String>>> refutations = new ArrayList<>();
    homes.forEach(
        (obligation, home) -> {
          var outcome = pool.submit(home.copy(), key -> key.prove(obligation, steps));
          attempts.add(new Attempt(obligation, home, outcome));
          if (obligation.kind() == Kind.CONTRACT) {
            String vacuous =
                place(obligation, home)
                    + ": nothing satisfies the precondition of "
                    + obligation.name();
            refutations.add(
                pool.submit(
                        home.copy(), key -> key.refutesPrecondition(obligation, REFUTATION_STEPS))
                    .thenApply(refuted -> refuted ? List.of(vacuous) : List.of()));
          }
        });
    List<String> problems = new ArrayList<>();
    for (Attempt attempt : attempts) {
      Obligation obligation = attempt.obligation();
      Outcome outcome = attempt.outcome().join();
      outcomes.put(obligation, outcome);
      String verdict = outcome.closed() ? "proved" : "OPEN";
      run.log().printf("%-6s %6d steps  %s%n", verdict, outcome.steps(), obligation.name());
      if (!outcome.closed()) {
        problems.add(place(obligation, attempt.home()) + ": " + describe(obligation, outcome));
      }
    }
    refutations.forEach(refutation -> problems.addAll(refutation.join()));
    problems.addAll(Circularity.check(outcomes));
    return problems;
  }

  private String describe(Obligation obligation, Outcome outcome) throws IOException {
    Path saved = run.output().resolve(obligation.name().replaceAll("[^\\w.]+", "_") + ".goal");
    Files.writeString(saved, outcome.goal());
    List<String> lines = outcome.goal().lines().toList();
    // What is to be shown stands last.
    String end =
        lines.stream()
            .skip(Math.max(0, lines.size() - GOAL_LINES_SHOWN))
            .collect(Collectors.joining("\n    ", "    ", ""));
    return "%s is open: %s%n  The goal, which is whole in %s, ends:%n%s"
        .formatted(obligation.name(), outcome.branch(), saved, end.stripTrailing());
  }

  private static String place(Obligation obligation, Home home) {
    return home.file().members().stream()
        .filter(member -> member.signature().equals(obligation.signature()))
        .map(member -> home.file().place(member.node()))
        .findFirst()
        .orElse(home.file().path().toString());
  }
}
