package shortwave.lowerbound;

/** A deterministic algorithm in the paper's normal form: a transmitter sends its whole history. */
@FunctionalInterface
public interface Algorithm {
  /** Says whether a node transmits in the next round. It must depend on the history alone. */
  boolean transmits(History history);

  /** Returns an arbitrary algorithm. By the seed, one history in 2, 3, 4 or 5 transmits. */
  static Algorithm seeded(long seed) {
    int period = 2 + Math.floorMod(seed, 4);
    return history -> Hashes.mix(seed, history.fingerprint()) % period == 0;
  }
}
