package shortwave.prover.cells;

import java.util.List;
import java.util.stream.Stream;

/** A formula without quantifiers or negation, over numbered integers. Number 0 is zero. */
sealed interface Claim {
  Claim TRUE = new All(List.of());
  Claim FALSE = new Any(List.of());

  /** Says that {@code left - right <= most}. */
  record Bound(int left, int right, long most) implements Claim {
    Bound negated() {
      return new Bound(right, left, -most - 1);
    }
  }

  record All(List<Claim> parts) implements Claim {}

  record Any(List<Claim> parts) implements Claim {}

  static Claim all(Claim first, Claim second) {
    return new All(List.of(first, second));
  }

  static Claim any(Claim first, Claim second) {
    return new Any(Stream.of(first, second).flatMap(Claim::cases).toList());
  }

  private Stream<Claim> cases() {
    return this instanceof Any any ? any.parts().stream() : Stream.of(this);
  }
}
