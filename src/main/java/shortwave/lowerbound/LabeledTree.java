package shortwave.lowerbound;

import java.util.List;
import shortwave.core.Network;
import shortwave.graph.Generators;

/**
 * The paper's tree T_i with a label on each node. Node 0 is the root r and node 1 the hub a. The
 * root's leaves are {@code 2..maxDegree}, and the hub's leaves follow.
 *
 * @param maxDegree the degree of the root
 * @param hubLeaves the paper's i, from {@code maxDegree / 2} to {@code maxDegree - 1}
 * @param labels a string of 0s and 1s, possibly empty, for each node
 */
public record LabeledTree(int maxDegree, int hubLeaves, List<String> labels) {
  static final int ROOT = 0;
  static final int HUB = 1;

  /** Throws {@link IllegalArgumentException} unless this is a tree of the class, fully labeled. */
  public LabeledTree {
    if (maxDegree < 1 || hubLeaves < maxDegree / 2 || hubLeaves >= maxDegree) {
      throw new IllegalArgumentException(
          "there is no tree T_" + hubLeaves + " of maximum degree " + maxDegree);
    }
    labels = List.copyOf(labels);
    long nodes = 1L + maxDegree + hubLeaves;
    if (labels.size() != nodes) {
      throw new IllegalArgumentException(labels.size() + " labels for " + nodes + " nodes");
    }
    for (int v = 0; v < nodes; v++) {
      if (!isBitString(labels.get(v))) {
        throw new IllegalArgumentException("the label of node " + v + " is not a bit string");
      }
    }
  }

  private static boolean isBitString(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (label.charAt(i) != '0' && label.charAt(i) != '1') {
        return false;
      }
    }
    return true;
  }

  static LabeledTree of(int maxDegree, int hubLeaves, LabelingScheme scheme) {
    Network tree = Generators.lowerBoundTree(maxDegree, hubLeaves);
    return new LabeledTree(maxDegree, hubLeaves, scheme.label(tree));
  }

  /** Returns the number of nodes. */
  public int size() {
    return labels.size();
  }

  /** Returns the tree without its labels. */
  public Network network() {
    return Generators.lowerBoundTree(maxDegree, hubLeaves);
  }

  /** Runs an algorithm on the radio model, and returns the root's history after those rounds. */
  public History rootHistory(Algorithm algorithm, int rounds) {
    return start(algorithm).after(rounds).history(ROOT);
  }

  Run start(Algorithm algorithm) {
    return Run.start(network(), labels, algorithm);
  }

  List<String> rootLeafLabels() {
    return labels.subList(HUB + 1, maxDegree + 1);
  }

  List<String> hubLeafLabels() {
    return labels.subList(maxDegree + 1, labels.size());
  }
}
