package shortwave.io;

import shortwave.graph.Graph6;

/** Reads a file of exactly one graph6 or sparse6 line. */
final class Graph6Reader {
  private Graph6Reader() {}

  static void read(Text text, Draft draft) {
    String code = text.nextLineSkipping("#");
    if (code != null && code.matches(">>\\w+<<")) {
      code = text.nextLineSkipping("#");
    }
    if (code == null) {
      return;
    }
    try {
      Graph6.decode(
          code,
          new Graph6.Listener() {
            @Override
            public void nodes(int count) {
              draft.numberNodes(count, 0);
            }

            @Override
            public void edge(int u, int v) {
              draft.edge(u, v);
            }
          });
    } catch (IllegalArgumentException e) {
      throw text.error(String.valueOf(e.getMessage()));
    }
    if (text.nextLineSkipping("#") != null) {
      throw text.manyGraphs(text.line());
    }
  }
}
