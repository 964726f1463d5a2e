package shortwave.diameter;

/** The four labels. */
enum Role {
  ORIGIN("00", "one end of a diameter: starts the count"),
  INNER("01", "passes the count on"),
  RIM("10", "in the last level: does not pass the count on"),
  ANNOUNCER("11", "the other end of the diameter: announces it");

  private final String label;
  private final String meaning;

  Role(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  static Role parse(String label) {
    for (Role role : values()) {
      if (role.label.equals(label)) {
        return role;
      }
    }
    throw new IllegalArgumentException("a diameter label is 2 bits");
  }

  String label() {
    return label;
  }

  String meaning() {
    return meaning;
  }
}
