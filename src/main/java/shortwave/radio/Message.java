package shortwave.radio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.checkerframework.checker.nullness.qual.Nullable;

/** An immutable message: a kind and a few integers. It never says who sent it. */
public final class Message implements Signal {
  /** The message without content, of which waves are made. */
  public static final Message PULSE = new Message("pulse");

  private final String kind;
  private final long[] values;

  /** Makes a message of the given kind that carries the given integers. */
  public Message(String kind, long... values) {
    this.kind = kind;
    this.values = values.clone();
  }

  /** Returns the kind, such as {@code pulse}. */
  public String kind() {
    return kind;
  }

  /** Returns the integers that the message carries. */
  public List<Long> values() {
    return Arrays.stream(values).boxed().toList();
  }

  /** Returns the integer at the given index, from 0. */
  public long value(int index) {
    return values[index];
  }

  /** Tells whether the message is of this kind and carries exactly {@code count} integers. */
  public boolean is(String expectedKind, int count) {
    return values.length == count && kind.equals(expectedKind);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || other instanceof Message that
            && kind.equals(that.kind)
            && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * kind.hashCode() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return values.length == 0
        ? kind
        : Arrays.stream(values)
            .mapToObj(Long::toString)
            .collect(Collectors.joining(", ", kind + "(", ")"));
  }
}
