package shortwave.oracle;

import java.time.Duration;
import java.util.Optional;

/**
 * The result of one check on one network.
 *
 * @param group the task, protocol and check, such as {@code size paper node}
 * @param name the network's name
 * @param skipped whether it was left out because an earlier check failed
 * @param fault what was found, if it failed
 * @param time how long it took, shrinking included
 */
public record CheckResult(
    String group, String name, boolean skipped, Optional<Fault> fault, Duration time) {
  /** Tells whether the check ran and found no fault. */
  public boolean passed() {
    return !skipped && fault.isEmpty();
  }
}
