package shortwave.lowerbound;

/** 64-bit hashes that are the same on every machine and in every run. */
final class Hashes {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private Hashes() {}

  static long mix(long first, long second) {
    long mixed = (first + 1) * GOLDEN_RATIO;
    mixed = ((mixed ^ mixed >>> 32) + second) * GOLDEN_RATIO;
    mixed = (mixed ^ mixed >>> 29) * GOLDEN_RATIO;
    return mixed ^ mixed >>> 32;
  }

  static long of(String label) {
    long hash = label.length();
    for (int i = 0; i < label.length(); i++) {
      hash = mix(hash, label.charAt(i));
    }
    return hash;
  }
}
