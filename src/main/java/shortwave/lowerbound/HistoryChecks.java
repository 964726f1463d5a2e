package shortwave.lowerbound;

import static shortwave.lowerbound.LabeledTree.HUB;
import static shortwave.lowerbound.LabeledTree.ROOT;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import shortwave.core.Network;

/** The lemmas and the corollary as checks on runs. Each looks at every round from 0 on. */
final class HistoryChecks {
  /** The four statements of the second lemma's induction, by the nodes that they compare. */
  enum Part {
    ROOTS,
    HUBS,
    ROOT_LEAVES,
    HUB_LEAVES
  }

  private HistoryChecks() {}

  /** The first lemma, in any network: sibling leaves differ exactly when their labels do. */
  static boolean siblingsFollowLabels(
      Network network, List<String> labels, Algorithm algorithm, int rounds) {
    Run run = Run.start(network, labels, algorithm);
    for (int round = 0; round <= rounds; round++, run = run.next()) {
      for (int u = 0; u < network.size(); u++) {
        for (int v = 0; v < u; v++) {
          if (areSiblingLeaves(network, u, v)
              && run.history(u).equals(run.history(v)) != labels.get(u).equals(labels.get(v))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  static boolean areSiblingLeaves(Network network, int u, int v) {
    return network.degree(u) == 1
        && network.degree(v) == 1
        && network.neighbour(u, 0) == network.neighbour(v, 0);
  }

  /** The second lemma says that this is empty for two trees of the same pattern. */
  static Set<Part> differences(
      LabeledTree first, LabeledTree second, Algorithm algorithm, int rounds) {
    Set<Part> differences = EnumSet.noneOf(Part.class);
    Run one = first.start(algorithm);
    Run two = second.start(algorithm);
    for (int round = 0; round <= rounds; round++, one = one.next(), two = two.next()) {
      for (int u = 0; u < first.size(); u++) {
        Part part = part(first, u);
        for (int v = 0; v < second.size(); v++) {
          if (part == part(second, v)
              && (u <= HUB || first.labels().get(u).equals(second.labels().get(v)))
              && !one.history(u).equals(two.history(v))) {
            differences.add(part);
          }
        }
      }
    }
    return differences;
  }

  private static Part part(LabeledTree tree, int node) {
    return switch (node) {
      case ROOT -> Part.ROOTS;
      case HUB -> Part.HUBS;
      default -> node <= tree.maxDegree() ? Part.ROOT_LEAVES : Part.HUB_LEAVES;
    };
  }

  /** The corollary, for patterns that count up to {@code cap}. */
  static boolean historiesAtMostPatterns(
      List<LabeledTree> trees, int cap, Algorithm algorithm, int rounds) {
    long patterns = trees.stream().map(tree -> Pattern.of(tree, cap)).distinct().count();
    List<Run> runs = trees.stream().map(tree -> tree.start(algorithm)).toList();
    for (int round = 0; round <= rounds; round++) {
      if (runs.stream().map(run -> run.history(ROOT)).distinct().count() > patterns) {
        return false;
      }
      runs = runs.stream().map(Run::next).toList();
    }
    return true;
  }

  /** The theorem says that this holds for short labels: two sizes, and one history at the root. */
  static boolean adversaryWins(
      LabelingScheme scheme, int maxDegree, Algorithm algorithm, int rounds) {
    return Adversary.attack(scheme, maxDegree)
        .filter(pair -> pair.smaller().size() < pair.larger().size())
        .filter(
            pair ->
                pair.smaller()
                    .rootHistory(algorithm, rounds)
                    .equals(pair.larger().rootHistory(algorithm, rounds)))
        .isPresent();
  }
}
