package shortwave.radio;

import java.util.List;
import java.util.Optional;

/**
 * What a labeler makes of a network.
 *
 * @param labels a string of {@code 0} and {@code 1} for each node
 * @param stages the course that the run will take, for reports; no node sees it
 */
public record Labeling(List<String> labels, List<Stage> stages) {
  /** Copies both lists. */
  public Labeling {
    labels = List.copyOf(labels);
    stages = List.copyOf(stages);
  }

  /** Returns the length of the longest label. */
  public int bits() {
    return labels.stream().mapToInt(String::length).max().orElse(0);
  }

  /** Returns the last round of the last stage, or 0 if there is none. */
  public long plannedRounds() {
    return stages.isEmpty() ? 0 : stages.get(stages.size() - 1).last();
  }

  /** Returns the stage that the round falls in. */
  public Optional<Stage> stageAt(long round) {
    return stages.stream().filter(s -> s.first() <= round && round <= s.last()).findFirst();
  }
}
