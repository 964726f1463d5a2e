package shortwave.io;

import shortwave.graph.NetworkBuilder;

/** How large an input may be. */
final class Limits {
  static final int NODES = NetworkBuilder.MAX_NODES;
  static final int EDGES = NetworkBuilder.MAX_EDGES;

  /** Characters in a line, or in one token or element where line breaks mean nothing. */
  static final int LINE = 20_000_000;

  static final int NESTING = 200;
  static final int COLUMNS = 100_000;

  /** Graph files shrink 3 to 50 times under gzip; one repeated line shrinks 1000 times. */
  static final int GZIP_RATIO = 100;

  /** Bytes that may unpack at any ratio; as JSON they can take 30 times that in memory. */
  static final int GZIP_ALLOWANCE = 4 << 20;

  private Limits() {}
}
