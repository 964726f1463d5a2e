package shortwave.size;

/** What a node knows after Parameter Learning. */
record Parameters(int maxDegree, int height, int level) {}
