package shortwave.core;

/** The bit string of a Size Discovery label. */
public final class LabelCode {
  private LabelCode() {}

  /** Returns the number of bits of an id. */
  public static int width(int maxDegree) {
    return Bits.length(Bits.length(maxDegree));
  }

  /** Returns the label with these fields. */
  public static boolean[] encode(boolean[] markers, int[] ids, boolean[] bits, int width) {
    boolean[] code = java.util.Arrays.copyOf(markers, 10 + 3 * width);
    for (int tag = 0; tag < 3; tag++) {
      for (int k = 0; k < width; k++) {
        code[7 + tag * (width + 1) + k] = Bits.at(ids[tag], width - 1 - k);
      }
      code[7 + tag * (width + 1) + width] = bits[tag];
    }
    return code;
  }

  /** Tells whether {@code code} has the length of a label. */
  public static boolean isLabel(boolean[] code) {
    return code.length >= 10 && code.length <= 25 && code.length % 3 == 1;
  }

  /** Returns marker {@code i}. */
  public static boolean marker(boolean[] code, int i) {
    return code[i];
  }

  /** Returns the id of a tag. */
  public static int id(boolean[] code, int tag) {
    int width = (code.length - 10) / 3;
    int id = 0;
    for (int k = 0; k < width; k++) {
      id = 2 * id + (code[7 + tag * (width + 1) + k] ? 1 : 0);
    }
    return id;
  }

  /** Returns the bit of a tag. */
  public static boolean bit(boolean[] code, int tag) {
    int width = (code.length - 10) / 3;
    return code[7 + tag * (width + 1) + width];
  }
}
