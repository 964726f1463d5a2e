package shortwave.core;

/** The reception rule of a radio network with collision detection. */
public final class Reception {
  /** No neighbour transmits, or the node itself does. */
  public static final int SILENCE = -1;

  /** The node listens and at least two neighbours transmit. */
  public static final int COLLISION = -2;

  private Reception() {}

  /** Returns the one neighbour that {@code v} hears, or SILENCE, or COLLISION. */
  public static int hear(Network network, boolean[] transmitting, int v) {
    if (transmitting[v]) {
      return SILENCE;
    }
    int heard = SILENCE;
    for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
      if (transmitting[network.target(arc)]) {
        if (heard != SILENCE) {
          return COLLISION;
        }
        heard = network.target(arc);
      }
    }
    return heard;
  }
}
