package shortwave.io;

/** Reads GEXF of any version, with nested nodes; JGraphT's importer rejects version 1.3. */
final class GexfReader {
  private final Text text;
  private final Xml xml;
  private final Draft draft;
  private boolean graphSeen;

  private GexfReader(Text text, Xml xml, Draft draft) {
    this.text = text;
    this.xml = xml;
    this.draft = draft;
  }

  static void read(Text text, Draft draft) {
    Xml.read(text, "gexf", xml -> xml.children(new GexfReader(text, xml, draft)::inRoot));
  }

  private void inRoot(String element) {
    if (!"graph".equals(element)) {
      return;
    } else if (graphSeen) {
      throw text.manyGraphs(xml.line());
    }
    graphSeen = true;
    if ("directed".equals(xml.attribute("defaultedgetype"))) {
      draft.noteDirected();
    }
    if ("dynamic".equals(xml.attribute("mode"))) {
      draft.note("ignored times: took every node and edge that ever exists");
    }
    xml.children(this::content);
  }

  private void content(String element) {
    switch (element) {
      case "nodes" -> list("node");
      case "edges" -> list("edge");
      case "node" -> node();
      case "edge" ->
          draft.edge(
              draft.refer(xml.required("source"), xml.line()),
              draft.refer(xml.required("target"), xml.line()));
      default -> {}
    }
  }

  private void list(String item) {
    DeclaredCount count = new DeclaredCount(xml, "count", item);
    xml.children(
        element -> {
          if (element.equals(item)) {
            count.add();
          }
          content(element);
        });
    count.check(draft);
  }

  private void node() {
    int id = draft.declare(xml.required("id"), xml.line());
    xml.children(
        element -> {
          if ("position".equals(element)) {
            draft.coordinates().set(id, 0, Numbers.decimal(xml.attribute("x")));
            draft.coordinates().set(id, 1, Numbers.decimal(xml.attribute("y")));
          }
          content(element);
        });
  }
}
