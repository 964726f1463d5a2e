package shortwave.size;

/** The kinds of message besides the pulse. */
final class Messages {
  /** Carries the id and bit of a degree tag. */
  static final String DEGREE = "degree";

  /** Carries the height. */
  static final String HEIGHT = "height";

  /** Carries the id and bit of a collision tag, which spell the number of an owner's nodes. */
  static final String COUNT = "count";

  /** Carries the id and bit of a weight tag, and the sender's weight. */
  static final String WEIGHT = "weight";

  /** Carries nothing: the sender knows its weight. */
  static final String STOP = "stop";

  private Messages() {}
}
