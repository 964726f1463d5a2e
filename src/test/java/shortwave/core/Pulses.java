package shortwave.core;

/** Converts between bit arrays and strings such as "1011". */
final class Pulses {
  private Pulses() {}

  static boolean[] of(String text) {
    boolean[] bits = new boolean[text.length()];
    for (int k = 0; k < bits.length; k++) {
      bits[k] = text.charAt(k) == '1';
    }
    return bits;
  }

  static String text(boolean[] bits) {
    StringBuilder text = new StringBuilder();
    for (boolean bit : bits) {
      text.append(bit ? '1' : '0');
    }
    return text.toString();
  }

  /** Writes a number below 2^length in exactly that many digits. */
  static String padded(int number, int length) {
    return Integer.toBinaryString(number | 1 << length).substring(1);
  }
}
