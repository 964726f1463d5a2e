package shortwave.claims.errata;

import java.util.List;

/**
 * A defect of the paper that needs no change to the algorithm as its authors mean it, so that there
 * is no failing run to show. {@code specs/errata.md} discusses each.
 *
 * @param id its name on the command line and in the specs
 * @param kind a slip, or a gap in a proof
 * @param defect what is wrong, in a sentence
 */
public record Remark(String id, Kind kind, String defect) {
  /** Returns all remarks, gaps first. */
  public static List<Remark> all() {
    return List.of(
        gap("foreign-count", "The proof of Claim 1 passes over foreign collision tags."),
        gap("foreign-stop", "The proof of Claim 2 passes over the stops of other members."),
        gap("whole-history", "That nodes may as well send their whole history is only assumed."),
        gap("fixed-algorithm", "Corollary 3.2 leaves unsaid that the algorithm is fixed."),
        gap("common-time", "The proof of Theorem 3.2 takes one running time for all trees."),
        slip("block-window", "A member's window for collisions opens one round early."),
        slip("height-path", "The path for the height is called simple, and must be shortest."),
        slip("label-count", "The labels of at most β bits are counted one too many."),
        slip("strict-count", "The proof of Theorem 3.2 puts < between two equal terms."),
        slip("misprints", "Some indices and symbols are misprinted."));
  }

  private static Remark gap(String id, String defect) {
    return new Remark(id, Kind.GAP, defect);
  }

  private static Remark slip(String id, String defect) {
    return new Remark(id, Kind.SLIP, defect);
  }
}
