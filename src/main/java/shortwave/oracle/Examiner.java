package shortwave.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import shortwave.radio.Protocol;

/**
 * Carries out trials. One peer labels and another hosts the nodes, so that no node shares memory
 * with a labeler; both are kept from trial to trial while they behave.
 */
final class Examiner implements AutoCloseable {
  private final Settings settings;
  private final Map<String, Session> kept = new HashMap<>();
  private final Set<Trial> passed = new HashSet<>();
  private final Set<Trial> implied = new HashSet<>();

  Examiner(Settings settings) {
    this.settings = settings;
  }

  Optional<Failure> examine(Trial trial, Duration timeLimit) {
    Attempt attempt = new Attempt(trial, new Deadline(timeLimit));
    try {
      attempt.run();
      passed.add(trial);
      return Optional.empty();
    } catch (FaultFound e) {
      return Optional.of(new Failure(trial, e.fault(), attempt.recording, attempt.log()));
    } finally {
      attempt.lone.forEach(Session::close);
      kept.values().stream().filter(Session::isBroken).forEach(Session::close);
      kept.values().removeIf(Session::isBroken);
    }
  }

  /** Tells whether the trial needed no run, because the same one had passed. */
  boolean wasImplied(Trial trial) {
    return implied.contains(trial);
  }

  @Override
  public void close() {
    kept.values().forEach(Session::close);
    kept.clear();
  }

  private final class Attempt {
    private final Trial trial;
    private final Deadline deadline;
    private final Optional<Protocol> reference;
    private final Rules rules;
    private final Random random;
    private final Recording recording = new Recording();
    private final List<Session> used = new ArrayList<>();
    private final List<Session> lone = new ArrayList<>();

    Attempt(Trial trial, Deadline deadline) {
      this.trial = trial;
      this.deadline = deadline;
      reference = settings.reference(trial.subject());
      rules = new Rules(trial.subject().task(), trial.network(), settings.bounds(trial.subject()));
      // The same network gets the same ids again, so that a failure repeats; another gets others.
      random = new Random(Specimens.fingerprint(trial.network()));
    }

    void run() {
      switch (trial.check()) {
        case LABELER ->
            LabelerCheck.judge(reference.orElseThrow(), rules, theirLabels(), recording, deadline);
        case NODE -> play(ourLabels().orElseThrow(), reference, 0);
        case TOGETHER -> {
          List<String> labels = theirLabels();
          Trial same = new Trial(trial.subject(), Check.NODE, trial.networkName(), trial.network());
          if (passed.contains(same) && ourLabels().equals(Optional.of(labels))) {
            implied.add(trial);
          } else {
            play(labels, Optional.empty(), 0);
          }
        }
        case ALONE -> play(ourLabels().orElseGet(this::theirLabels), reference, settings.replays);
        case LENGTH -> rules.checkLabels(theirLabels(), Optional.empty(), Integer::toString);
      }
    }

    private Optional<List<String>> ourLabels() {
      return reference.map(protocol -> protocol.label(trial.network()).labels());
    }

    private List<String> theirLabels() {
      ObjectNode request = trial.subject().putInto(Session.request("label"));
      int size = trial.network().size();
      return session(Offer.LABELER)
          .ask(
              Wire.putNetwork(request, trial.network()),
              size,
              deadline,
              reply -> {
                List<String> labels = new ArrayList<>();
                for (JsonNode label :
                    new Members(reply, "the reply", "labels").list("labels", size)) {
                  labels.add(Wire.label(label));
                }
                return labels;
              });
    }

    private void play(List<String> labels, Optional<Protocol> comparedWith, int replays) {
      recording.begin(labels);
      rules.checkLabels(labels, comparedWith, Integer::toString);
      int size = labels.size();
      int[] ids = random.ints(0, Integer.MAX_VALUE).distinct().limit(2L * size).toArray();
      Map<Integer, Crowd> copies = new HashMap<>();
      for (int v : ReplayedCrowd.sample(labels, replays, random)) {
        Session fresh = new Session(settings.program, settings.timeout);
        lone.add(fresh);
        fresh.hello(deadline);
        copies.put(v, host(fresh, List.of(labels.get(v)), new int[] {ids[size + v]}));
      }
      Crowd crowd =
          new ReplayedCrowd(
              host(session(Offer.NODE), labels, Arrays.copyOf(ids, size)),
              copies,
              v -> describe(labels.get(v)));
      Channel channel = new Channel(trial.network(), crowd, recording);
      new Referee(rules, labels, comparedWith, Integer::toString, channel).judge();
    }

    private Crowd host(Session session, List<String> labels, int[] ids) {
      return HostedCrowd.start(session, deadline, trial.subject(), labels, ids);
    }

    private String describe(String label) {
      return reference.map(ours -> LabelerCheck.describe(ours, label)).orElse(Wire.excerpt(label));
    }

    private Session session(String role) {
      boolean fresh = !kept.containsKey(role);
      Session session =
          kept.computeIfAbsent(role, absent -> new Session(settings.program, settings.timeout));
      used.add(session);
      if (fresh) {
        session.hello(deadline);
      }
      return session;
    }

    /** Returns the log of a lone peer that broke down, or else of the peer last turned to. */
    String log() {
      return lone.stream()
          .filter(Session::isBroken)
          .findFirst()
          .or(() -> used.stream().reduce((earlier, later) -> later))
          .map(Session::log)
          .orElse("");
    }
  }
}
