package shortwave.claims.errata;

/** Reads and alters size labels by the layout of {@code specs/size.md}. */
final class SizeLabels {
  static final int ROOT = 0;
  static final int DEEPEST = 1;
  static final int HEIGHT_RELAY = 3;
  static final int LAST_FINISHER = 5;

  static final int COLLISION_TAG = 1;
  static final int WEIGHT_TAG = 2;

  private static final int MARKERS = 7;
  private static final int TAGS = 3;

  private SizeLabels() {}

  static boolean has(String label, int marker) {
    return label.startsWith("1", marker);
  }

  /** Tells whether the height message is meant for this node. */
  static boolean takesHeight(String label) {
    return has(label, ROOT) || has(label, HEIGHT_RELAY);
  }

  static String withMarker(String label, int marker, boolean present) {
    return overwrite(label, marker, present ? "1" : "0");
  }

  static String withoutTag(String label, int tag) {
    int width = (label.length() - MARKERS) / TAGS;
    return overwrite(label, MARKERS + tag * width, "0".repeat(width));
  }

  private static String overwrite(String label, int from, String bits) {
    return label.substring(0, from) + bits + label.substring(from + bits.length());
  }
}
