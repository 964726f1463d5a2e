package shortwave.oracle;

import java.math.BigDecimal;
import java.time.Duration;

/** A span of time that starts now. */
final class Deadline {
  private final long start = System.nanoTime();
  private final Duration span;

  Deadline(Duration span) {
    this.span = span;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  Duration remaining() {
    return span.minus(elapsed());
  }

  boolean hasPassed() {
    return elapsed().compareTo(span) >= 0;
  }

  static String seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return seconds(span) + " s";
  }
}
