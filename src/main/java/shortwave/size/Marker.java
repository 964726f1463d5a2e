package shortwave.size;

/** The seven markers, in the paper's order. */
enum Marker {
  ROOT("root"),
  DEEPEST("reports the height"),
  DEGREE_HELPER("tells the root a bit of the maximum degree"),
  HEIGHT_RELAY("relays the height"),
  UPPER_SET("in the upper set"),
  LAST_FINISHER("ends its phase"),
  HEAVIEST("heaviest of its level");

  private final String meaning;

  Marker(String meaning) {
    this.meaning = meaning;
  }

  int bit() {
    return 1 << ordinal();
  }

  String meaning() {
    return meaning;
  }
}
