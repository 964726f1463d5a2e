package shortwave.radio;

/** An engine's state during one run. As a {@link Round}, it shows the round last played. */
interface Medium extends Round {
  /** Returns the next round to play, or {@link Node#NEVER} if no node will act again. */
  long nextRound();

  /** Tells whether no node will act again unless it hears something. */
  boolean allAsleep();

  void play(long round);

  int sentCount();

  int outputCount();
}
