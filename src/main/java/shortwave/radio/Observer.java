package shortwave.radio;

/** Watches a run from outside. Nodes cannot tell that it is there. */
@FunctionalInterface
public interface Observer {
  /** Watches nothing. */
  Observer NONE = round -> {};

  /** Is called at the end of each round in which some node transmits or outputs. */
  void onRound(Round round);

  /** Returns an observer that tells this one and then the other. */
  default Observer andThen(Observer other) {
    return round -> {
      onRound(round);
      other.onRound(round);
    };
  }
}
