package shortwave.claims.errata;

import java.util.Locale;

/** How a defect of the paper is to be taken. */
public enum Kind {
  /** The text prescribes something that fails. */
  ERROR,
  /** The text leaves out something that a node or a proof needs. */
  GAP,
  /** The text is wrong at one place, and its context shows what is meant. */
  SLIP;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
