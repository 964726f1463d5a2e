package shortwave.io;

/** Counts an XML element's children against the number that an attribute of it may declare. */
final class DeclaredCount {
  private final long declared;
  private final long line;
  private final String noun;
  private long found;

  DeclaredCount(Xml xml, String attribute, String noun) {
    this.declared = Numbers.natural(xml.attribute(attribute));
    this.line = xml.line();
    this.noun = noun;
  }

  void add() {
    found++;
  }

  void check(Draft draft) {
    if (declared != Numbers.NONE && declared != found) {
      throw draft.miscount(line, noun, declared, found);
    }
  }
}
