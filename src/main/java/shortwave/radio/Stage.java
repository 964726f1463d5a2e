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
 * @param deliveries for any other stage, the pairs of a transmission and a neighbour in it; 0 if
 *     the labeler does not count them
 */
public record Stage(
    String procedure,
    int phase,
    String activity,
    long first,
    long last,
    boolean networkWide,
    long deliveries) {
  @Override
  public String toString() {
    return procedure + (phase == 0 ? "" : ", phase " + phase) + ", " + activity;
  }
}
