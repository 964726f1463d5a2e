package shortwave;

import shortwave.core.Network;
import shortwave.radio.Task;

/**
 * Runs the paper's protocols on a connected network.
 *
 * <pre>{@code
 * Result result = Shortwave.size(Generators.grid(30, 30));
 * System.out.println(result.answer().orElseThrow() + " nodes, in " + result.rounds() + " rounds");
 * }</pre>
 *
 * <p>For another protocol or engine, or to watch the rounds, use {@link Simulation}.
 */
public final class Shortwave {
  private Shortwave() {}

  /**
   * Labels the network for Size Discovery and simulates every node.
   *
   * @throws IllegalArgumentException if the network is not connected
   */
  public static Result size(Network network) {
    return Simulation.of(Protocols.named(Task.SIZE, "paper"), network).run();
  }

  /**
   * Labels the network for Diameter Discovery and simulates every node.
   *
   * @throws IllegalArgumentException if the network is not connected
   */
  public static Result diameter(Network network) {
    return Simulation.of(Protocols.named(Task.DIAMETER, "paper"), network).run();
  }
}
