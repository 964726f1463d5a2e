package shortwave.lowerbound;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * All that a node knows after some rounds: its label and, for each round, a collision, silence or
 * the whole history of the one neighbour that it heard.
 *
 * <p>Written out, a history can double in every round. Equal histories are therefore one object,
 * across all runs, which makes {@link #equals} exact in constant time.
 */
public final class History {
  /** What the last round added. A node that transmits records silence. */
  public enum Event {
    /** No round has passed. */
    START,
    /** The node listened and exactly one neighbour transmitted. */
    MESSAGE,
    /** The node listened and several neighbours transmitted. */
    COLLISION,
    /** The node transmitted, or no neighbour did. */
    SILENCE
  }

  private static final Map<History, WeakReference<History>> INTERNED = new WeakHashMap<>();

  private final String label;
  private final Event event;
  private final @Nullable History before;
  private final @Nullable History sender;
  private final int round;
  private final long fingerprint;

  private History(String label, Event event, @Nullable History before, @Nullable History sender) {
    this.label = label;
    this.event = event;
    this.before = before;
    this.sender = sender;
    this.round = before == null ? 0 : Math.incrementExact(before.round);
    this.fingerprint =
        Hashes.mix(
            before == null ? Hashes.of(label) : before.fingerprint,
            sender == null ? event.ordinal() : sender.fingerprint);
  }

  static History start(String label) {
    return intern(new History(label, Event.START, null, null));
  }

  History afterMessage(History from) {
    return intern(new History(label, Event.MESSAGE, this, from));
  }

  History afterCollision() {
    return intern(new History(label, Event.COLLISION, this, null));
  }

  History afterSilence() {
    return intern(new History(label, Event.SILENCE, this, null));
  }

  private static synchronized History intern(History fresh) {
    WeakReference<History> entry = INTERNED.get(fresh);
    History known = entry == null ? null : entry.get();
    if (known != null) {
      return known;
    }
    INTERNED.put(fresh, new WeakReference<>(fresh));
    return fresh;
  }

  /** Returns the node's own label. */
  public String label() {
    return label;
  }

  /** Returns the number of rounds that have passed. */
  public int round() {
    return round;
  }

  /** Returns what the last round added. */
  public Event event() {
    return event;
  }

  /** Returns the node's history one round earlier, unless this is the start. */
  public Optional<History> before() {
    return Optional.ofNullable(before);
  }

  /** Returns the history heard in the last round, if that round brought a message. */
  public Optional<History> sender() {
    return Optional.ofNullable(sender);
  }

  /**
   * Returns a hash of the whole history that is the same in every run. Equality never trusts it.
   */
  public long fingerprint() {
    return fingerprint;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The parts are interned, so comparing them by identity compares them in full.
    return other instanceof History that
        && event == that.event
        && before == that.before
        && sender == that.sender
        && label.equals(that.label);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  @Override
  public String toString() {
    return "history %016x of '%s' after round %s".formatted(fingerprint, label, round);
  }
}
