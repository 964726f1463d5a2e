package shortwave.radio;

import java.util.ArrayList;
import java.util.List;

/** Builds a list of stages that follow each other from round 1. */
public final class Timeline {
  private final List<Stage> stages = new ArrayList<>();

  /** Starts with no stage. */
  public Timeline() {}

  /** Adds a stage that ends in round {@code last}. */
  public Timeline add(String procedure, int phase, String activity, long last) {
    return addBusy(procedure, phase, activity, last, 0);
  }

  /** Adds a stage that is no wave, but whose deliveries may make a run long. */
  public Timeline addBusy(
      String procedure, int phase, String activity, long last, long deliveries) {
    stages.add(new Stage(procedure, phase, activity, end() + 1, last, false, deliveries));
    return this;
  }

  /** Adds a wave through the whole network that ends in round {@code last}. */
  public Timeline addWave(String procedure, int phase, String activity, long last) {
    stages.add(new Stage(procedure, phase, activity, end() + 1, last, true, 0));
    return this;
  }

  /** Returns the last round so far, or 0. */
  public long end() {
    return stages.isEmpty() ? 0 : stages.get(stages.size() - 1).last();
  }

  /** Returns the stages in order. */
  public List<Stage> stages() {
    return List.copyOf(stages);
  }
}
