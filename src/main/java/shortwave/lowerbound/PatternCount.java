package shortwave.lowerbound;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** Exact counts of the trees of one maximum degree, and of the patterns that labels give them. */
public final class PatternCount {
  /** The longest labels that can be counted. Each further bit doubles the number of digits. */
  public static final int MAX_BITS = 12;

  private static final BigInteger THREE = BigInteger.valueOf(3);

  private final BigInteger maxDegree;
  private final int labels;

  /** Takes a degree of at least 1, and a bound on label length from 0 to {@link #MAX_BITS}. */
  public PatternCount(BigInteger maxDegree, int bits) {
    if (maxDegree.signum() < 1) {
      throw new IllegalArgumentException("the maximum degree must be at least 1");
    }
    if (bits < 0 || bits > MAX_BITS) {
      throw new IllegalArgumentException("the number of bits must be from 0 to " + MAX_BITS);
    }
    this.maxDegree = maxDegree;
    this.labels = (2 << bits) - 1;
  }

  /** Returns z, the number of labels, the empty one included. */
  public int labels() {
    return labels;
  }

  /** Returns the number of trees T_i. */
  public BigInteger trees() {
    return maxDegree.subtract(maxDegree.shiftRight(1));
  }

  /** Returns the number of patterns that some labeling of some tree of this degree has. */
  public BigInteger patterns() {
    if (maxDegree.compareTo(saturatingDegree()) >= 0) {
      return saturatedPatterns();
    }
    int degree = maxDegree.intValueExact();
    return BigInteger.valueOf(labels)
        .pow(2)
        .multiply(tallies(degree - 1, degree - 1))
        .multiply(tallies(degree / 2, degree - 1));
  }

  /** Returns the paper's bound on the patterns, z^2 * 3^(2z), for the exact z. */
  public BigInteger patternBound() {
    return THREE.pow(labels).multiply(BigInteger.valueOf(labels)).pow(2);
  }

  /** Says whether trees outnumber patterns, so that no scheme with such labels finds the size. */
  public boolean provesFailure() {
    return trees().compareTo(patterns()) > 0;
  }

  /** Returns the least degree at which trees outnumber patterns. They do at every larger one. */
  public BigInteger failingDegree() {
    return saturatedPatterns().shiftLeft(1).add(ONE).max(saturatingDegree());
  }

  /** From this degree on, root and hub each have more leaves than there are labels. */
  private BigInteger saturatingDegree() {
    return BigInteger.valueOf(2L * labels + 2);
  }

  /** Some label must then repeat, which rules out the 2^z tallies of only 0s and 1s. */
  private BigInteger saturatedPatterns() {
    return THREE.pow(labels).subtract(TWO.pow(labels)).multiply(BigInteger.valueOf(labels)).pow(2);
  }

  /**
   * Counts the tallies of {@code fewest} to {@code most} leaves. A tally with a 2 fits any number
   * of leaves from its sum up, and one without fits its sum alone.
   */
  private BigInteger tallies(int fewest, int most) {
    return vectorsWithSumBelow(most + 1, 2).subtract(vectorsWithSumBelow(fewest, 1));
  }

  /**
   * Counts the vectors of z entries from 0 to {@code cap}, which is 1 or 2. Those of sum s are the
   * coefficient of x^s in (1 + .. + x^cap)^z; differentiating that power gives the recurrence.
   */
  private BigInteger vectorsWithSumBelow(int limit, int cap) {
    BigInteger total = ZERO;
    BigInteger previous = ZERO;
    BigInteger current = ONE;
    for (long sum = 0; sum < limit; sum++) {
      total = total.add(current);
      BigInteger next = current.multiply(BigInteger.valueOf(labels - sum));
      if (cap == 2) {
        next = next.add(previous.multiply(BigInteger.valueOf(2L * labels - sum + 1)));
      }
      previous = current;
      current = next.divide(BigInteger.valueOf(sum + 1));
    }
    return total;
  }
}
