package shortwave.oracle;

/** A line breaks its wire format. Whoever read the line adds where it came from. */
final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  Malformed(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
