package shortwave.core;

/** The pulse code of a positive integer. */
public final class Wave {
  /** What {@link #decode} returns for a non-codeword. */
  public static final long REJECTED = -1;

  private Wave() {}

  /** Returns the length of the codeword of {@code x}. */
  public static int length(long x) {
    if (x < 1) {
      throw new IllegalArgumentException("a wave carries a positive integer");
    }
    return 2 * Bits.length(x) + 2;
  }

  /** Returns the codeword of {@code x}. */
  public static boolean[] encode(long x) {
    boolean[] code = new boolean[length(x)];
    code[code.length - 1] = true;
    code[code.length - 2] = true;
    long rest = x;
    for (int k = code.length - 4; k >= 0; k -= 2) {
      code[k] = rest % 2 == 1;
      rest /= 2;
    }
    return code;
  }

  /** Returns the integer whose codeword is {@code code}, or REJECTED. */
  public static long decode(boolean[] code) {
    int n = code.length;
    if (n < 4 || n > 128 || n % 2 != 0 || !code[0] || !code[n - 1] || !code[n - 2]) {
      return REJECTED;
    }
    long x = 0;
    for (int k = 0; k < n - 2; k += 2) {
      if (code[k + 1]) {
        return REJECTED;
      }
      x = 2 * x + (code[k] ? 1 : 0);
    }
    return x;
  }
}
