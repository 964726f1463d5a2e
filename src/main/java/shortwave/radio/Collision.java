package shortwave.radio;

/** The noise of two or more neighbours that transmit in one round. */
public enum Collision implements Signal {
  /** All collisions sound the same. */
  COLLISION;

  @Override
  public String toString() {
    return "collision";
  }
}
