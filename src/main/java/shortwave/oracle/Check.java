package shortwave.oracle;

import java.util.Locale;
import java.util.Set;

/** What the suite tests of a protocol, in this order. */
public enum Check {
  /** Our nodes on the program's labels. */
  LABELER,
  /** The program's nodes on our labels, compared with ours round by round. */
  NODE,
  /** The program's nodes on its own labels. */
  TOGETHER,
  /** Sampled nodes, each replayed alone in a fresh process. */
  ALONE,
  /** For a black box: the length of its labels where the answer cannot fit into them. */
  LENGTH;

  boolean appliesTo(Set<String> roles, boolean blackBox) {
    boolean labeler = roles.contains(Offer.LABELER);
    boolean node = roles.contains(Offer.NODE);
    return switch (this) {
      case LABELER -> labeler && !blackBox;
      case NODE -> node && !blackBox;
      case TOGETHER -> labeler && node;
      case ALONE -> node && (labeler || !blackBox);
      case LENGTH -> labeler && blackBox;
    };
  }

  /** Tells whether a fault found by the other check would only be found again by this one. */
  boolean buildsOn(Check other) {
    return switch (this) {
      case LABELER, NODE, LENGTH -> other == this;
      case TOGETHER -> other == this || other == LABELER || other == NODE;
      case ALONE -> other == this || other == NODE || other == TOGETHER;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
