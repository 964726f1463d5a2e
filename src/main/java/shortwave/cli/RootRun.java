package shortwave.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import shortwave.lowerbound.Algorithm;
import shortwave.lowerbound.History;
import shortwave.lowerbound.LabeledTree;

/** A run on one of the adversary's trees, round by round as its root sees it. */
record RootRun(LabeledTree tree, List<Step> steps) {
  /** The event is {@code transmit}, {@code message}, {@code collision} or {@code silence}. */
  record Step(String event, History history) {
    String describe() {
      return history.sender().map(from -> event + " from '" + from.label() + "'").orElse(event);
    }
  }

  static RootRun of(LabeledTree tree, Algorithm algorithm, int rounds) {
    Deque<Step> steps = new ArrayDeque<>();
    History now = tree.rootHistory(algorithm, rounds);
    while (now.round() > 0) {
      History before = now.before().orElseThrow();
      String heard = now.event().name().toLowerCase(Locale.ROOT);
      steps.addFirst(new Step(algorithm.transmits(before) ? "transmit" : heard, now));
      now = before;
    }
    return new RootRun(tree, List.copyOf(steps));
  }

  boolean agreesWith(RootRun other) {
    return steps.equals(other.steps);
  }

  String name() {
    return "T_" + tree.hubLeaves();
  }

  /** Returns the GRAPH argument that builds this tree. */
  String generator() {
    return "gen:lower-bound:" + tree.maxDegree() + ":" + tree.hubLeaves();
  }
}
