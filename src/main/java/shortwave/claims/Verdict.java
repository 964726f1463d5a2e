package shortwave.claims;

import java.util.Optional;

/**
 * What an audit found for one claim.
 *
 * @param claim the claim
 * @param strength how strong the evidence is: proved, exhaustive up to a size, or sampled
 * @param refutation what went against the claim, if anything did
 */
public record Verdict(Claim claim, String strength, Optional<String> refutation) {
  /** Returns {@code holds as stated}, {@code holds after repair} or {@code FAILS}. */
  public String word() {
    if (refutation.isPresent()) {
      return "FAILS";
    }
    return claim.repairs().isEmpty() ? "holds as stated" : "holds after repair";
  }
}
