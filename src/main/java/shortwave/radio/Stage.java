package shortwave.radio;

/**
 * A stretch of rounds with one purpose.
 *
 * @param procedure the procedure that it belongs to, such as {@code Size Learning}
 * @param phase the phase of that procedure, from 1, or 0 if it has none
 * @param activity what goes on, such as {@code Wave(T)}
 * @param first its first round
 * @param last its last round
 * @param networkWide whether it is a wave that passes through every node
 */
public record Stage(
    String procedure, int phase, String activity, long first, long last, boolean networkWide) {
  @Override
  public String toString() {
    return procedure + (phase == 0 ? "" : ", phase " + phase) + ", " + activity;
  }
}
