package shortwave.oracle;

import java.time.Duration;
import java.util.Optional;

/**
 * The result of one check on one network.
 *
 * @param group the task, protocol and check, such as {@code size paper node}
 * @param name the name of the network, before any shrinking
 * @param status how it ended
 * @param fault what was found, if it failed
 * @param time how long it took, shrinking included
 */
public record CheckResult(
    String group, String name, Status status, Optional<Fault> fault, Duration time) {
  /** The ways in which a check ends. */
  public enum Status {
    /** It ran and found no fault. */
    PASSED,
    /** It would repeat a run that has passed, since the program's labels equal ours. */
    IMPLIED,
    /** It found a fault. */
    FAILED,
    /** It was left out, because an earlier check failed. */
    SKIPPED
  }

  /** Tells whether the check is known to hold. */
  public boolean passed() {
    return status == Status.PASSED || status == Status.IMPLIED;
  }

  boolean skipped() {
    return status == Status.SKIPPED;
  }
}
