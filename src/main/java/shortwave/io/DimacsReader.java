package shortwave.io;

/**
 * Reads the DIMACS formats: a line {@code p KIND NODES EDGES}, then a line for each edge. JGraphT's
 * importer does not notice missing edges.
 */
final class DimacsReader {
  static final String KINDS =
      "(?i)edges?|col|band|clq|graph|sp|max|min|asn|mat|tw|tdp|td|ds|cep|vc";

  private static final String COMMENT_MARKS = "cC#%";

  /** Some benchmark files count edges twice. In a small file that may as well be a cut. */
  private static final int BEYOND_CHANCE = 100;

  private DimacsReader() {}

  static void read(Text text, Draft draft) {
    String line = text.nextLineSkipping(COMMENT_MARKS);
    Words problem = new Words(line == null ? "" : line, text);
    if (!"p".equalsIgnoreCase(problem.next()) || !problem.next().matches(KINDS)) {
      throw text.error("expected a DIMACS graph's problem line, such as 'p edge 11 20'");
    }
    long problemLine = text.line();
    int size = draft.numberNodes(problem.natural("the number of nodes"), 1);
    long edges = problem.natural("the number of edges");
    draft.requireWithinLimits(size, edges);
    while ((line = text.nextLineSkipping(COMMENT_MARKS)) != null) {
      Words words = new Words(line, text);
      // PACE writes its edges without a letter.
      switch (Character.isDigit(line.charAt(0)) ? "e" : words.next()) {
        case "e", "E" -> draft.edge(words.node(size), words.node(size));
        case "a", "A" -> {
          draft.noteDirected();
          draft.edge(words.node(size), words.node(size));
        }
        case "n", "f", "v", "d", "x" -> draft.note("ignored node weights and parameters");
        case "p" -> throw text.manyGraphs(text.line());
        default -> throw text.error("not a DIMACS line: " + Printable.quote(line));
      }
    }
    if (edges == 2 * draft.listedEdges() && draft.listedEdges() >= BEYOND_CHANCE) {
      draft.note(
          "the problem line declares twice the edges that follow; took it to count both ends");
    } else {
      draft.expectEdges(edges, problemLine);
    }
  }
}
