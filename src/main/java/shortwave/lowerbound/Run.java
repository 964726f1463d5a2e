package shortwave.lowerbound;

import java.util.List;
import shortwave.core.Network;
import shortwave.core.Reception;

/** The histories of all nodes after some rounds of an algorithm. Immutable. */
final class Run {
  private final Network network;
  private final Algorithm algorithm;
  private final History[] histories;

  private Run(Network network, Algorithm algorithm, History[] histories) {
    this.network = network;
    this.algorithm = algorithm;
    this.histories = histories;
  }

  static Run start(Network network, List<String> labels, Algorithm algorithm) {
    return new Run(network, algorithm, labels.stream().map(History::start).toArray(History[]::new));
  }

  History history(int node) {
    return histories[node];
  }

  Run next() {
    boolean[] transmitting = new boolean[histories.length];
    for (int v = 0; v < histories.length; v++) {
      transmitting[v] = algorithm.transmits(histories[v]);
    }
    History[] later = new History[histories.length];
    for (int v = 0; v < histories.length; v++) {
      int heard = Reception.hear(network, transmitting, v);
      later[v] =
          switch (heard) {
            case Reception.SILENCE -> histories[v].afterSilence();
            case Reception.COLLISION -> histories[v].afterCollision();
            default -> histories[v].afterMessage(histories[heard]);
          };
    }
    return new Run(network, algorithm, later);
  }

  Run after(int rounds) {
    if (rounds < 0) {
      throw new IllegalArgumentException("the number of rounds is negative: " + rounds);
    }
    Run run = this;
    for (int round = 0; round < rounds; round++) {
      run = run.next();
    }
    return run;
  }
}
