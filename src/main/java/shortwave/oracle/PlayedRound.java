package shortwave.oracle;

import java.util.List;
import shortwave.radio.Round;

/** A round that may be kept. */
record PlayedRound(long number, List<Sent> sent, List<Heard> heard, List<Output> outputs)
    implements Round {
  static PlayedRound silent(long number) {
    return new PlayedRound(number, List.of(), List.of(), List.of());
  }

  static PlayedRound copyOf(Round round) {
    return new PlayedRound(round.number(), round.sent(), round.heard(), round.outputs());
  }

  boolean isSilent() {
    return sent.isEmpty() && heard.isEmpty() && outputs.isEmpty();
  }
}
