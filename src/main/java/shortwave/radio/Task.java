package shortwave.radio;

import java.util.Locale;

/** What the nodes are to find out. */
public enum Task {
  /** The number of nodes. */
  SIZE,
  /** The greatest distance between two nodes. */
  DIAMETER;

  /** Returns {@code size} or {@code diameter}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
