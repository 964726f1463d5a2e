package shortwave.oracle;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import shortwave.core.Network;
import shortwave.radio.Protocol;
import shortwave.radio.Task;

/** What a {@link Conformance} was told; its methods explain the fields. */
final class Settings {
  final Program program;
  final Set<Check> checks = EnumSet.allOf(Check.class);
  final Map<String, Network> networks = new LinkedHashMap<>();
  Optional<Task> task = Optional.empty();
  Optional<String> protocol = Optional.empty();
  boolean blackBox;
  OptionalInt maxLabelBits = OptionalInt.empty();
  OptionalLong maxRounds = OptionalLong.empty();
  int replays = 6;
  Duration timeout = Duration.ofSeconds(10);
  Duration checkTimeout = Duration.ofSeconds(120);
  Duration shrinkTime = Duration.ofSeconds(10);
  Optional<Path> failures = Optional.empty();

  Settings(Program program) {
    this.program = program;
  }

  boolean selects(Subject subject) {
    return task.orElse(subject.task()) == subject.task()
        && protocol.orElse(subject.name()).equals(subject.name());
  }

  /** Returns our protocol that the subject is held to; none for a black box. */
  Optional<Protocol> reference(Subject subject) {
    return blackBox ? Optional.empty() : subject.reference();
  }

  Bounds bounds(Subject subject) {
    return reference(subject)
        .map(Bounds::of)
        .orElseGet(() -> Bounds.blackBox(subject.task(), maxLabelBits, maxRounds));
  }

  /** Returns the options of {@code conform} that bear on a verdict, where they are not defaults. */
  List<String> options() {
    Settings defaults = new Settings(program);
    List<String> words = new ArrayList<>();
    if (blackBox) {
      words.add("--black-box");
    }
    maxLabelBits.ifPresent(bits -> words.add("--max-label-bits=" + bits));
    maxRounds.ifPresent(rounds -> words.add("--max-rounds=" + rounds));
    if (replays != defaults.replays) {
      words.add("--replays=" + replays);
    }
    if (!timeout.equals(defaults.timeout)) {
      words.add("--timeout=" + Deadline.seconds(timeout));
    }
    if (!checkTimeout.equals(defaults.checkTimeout)) {
      words.add("--check-timeout=" + Deadline.seconds(checkTimeout));
    }
    return words;
  }
}
