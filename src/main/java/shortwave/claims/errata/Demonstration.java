package shortwave.claims.errata;

import java.util.Optional;
import shortwave.Result;

/**
 * One protocol on one network, without a repair and with it.
 *
 * @param unrepaired the run without the repair; empty if the labeler gave no labels to run
 * @param mishap where the defect showed, if it did
 * @param repaired the run with all repairs
 */
public record Demonstration(Optional<Result> unrepaired, Optional<Mishap> mishap, Result repaired) {
  /**
   * Tells whether the defect showed, it kept the nodes from the answer, and the repair cured it.
   */
  public boolean holds() {
    return mishap.isPresent() && unrepaired.filter(Result::correct).isEmpty() && repaired.correct();
  }
}
