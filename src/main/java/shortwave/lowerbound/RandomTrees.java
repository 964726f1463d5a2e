package shortwave.lowerbound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Seeded random labelings of the trees T_i. */
final class RandomTrees {
  private RandomTrees() {}

  /** Gives each node any label of at most {@code bits} bits, for {@code bits} below 30. */
  static LabelingScheme scheme(int bits, long seed) {
    return network -> {
      Random random = new Random(Hashes.mix(seed, network.size()));
      return Stream.generate(() -> 1 + random.nextInt((2 << bits) - 1))
          .map(withLeadingOne -> Integer.toBinaryString(withLeadingOne).substring(1))
          .limit(network.size())
          .toList();
    };
  }

  /** Returns a tree of degree 3 to 10 with labels of at most 1 or 2 bits, so that many repeat. */
  static LabeledTree small(Random random) {
    int maxDegree = 3 + random.nextInt(8);
    return LabeledTree.of(
        maxDegree,
        between(maxDegree / 2, maxDegree - 1, random),
        scheme(1 + random.nextInt(2), random.nextLong()));
  }

  /** Returns a tree with the same pattern when counted to {@code cap}, often of another size. */
  static LabeledTree withSamePattern(LabeledTree tree, int cap, Random random) {
    int maxDegree = tree.maxDegree();
    Leaves ofHub = Leaves.of(tree.hubLeafLabels(), cap);
    int hubLeaves =
        ofHub.repeatable.isEmpty()
            ? tree.hubLeaves()
            : between(Math.max(maxDegree / 2, ofHub.needed.size()), maxDegree - 1, random);
    List<String> labels = new ArrayList<>(tree.labels().subList(0, LabeledTree.HUB + 1));
    labels.addAll(Leaves.of(tree.rootLeafLabels(), cap).draw(maxDegree - 1, random));
    labels.addAll(ofHub.draw(hubLeaves, random));
    return new LabeledTree(maxDegree, hubLeaves, labels);
  }

  /** Returns the tree and three more of its pattern. */
  static Stream<LabeledTree> family(LabeledTree tree, int cap, Random random) {
    return Stream.iterate(tree, last -> withSamePattern(last, cap, random)).limit(4);
  }

  private static int between(int least, int most, Random random) {
    return least + random.nextInt(most - least + 1);
  }

  /** The labels that a tally demands, and those of which it allows more. */
  private record Leaves(List<String> needed, List<String> repeatable) {
    static Leaves of(List<String> labels, int cap) {
      Leaves leaves = new Leaves(new ArrayList<>(), new ArrayList<>());
      new TreeMap<>(Pattern.tally(labels, cap))
          .forEach(
              (label, count) -> {
                leaves.needed.addAll(Collections.nCopies(count, label));
                if (count == cap) {
                  leaves.repeatable.add(label);
                }
              });
      return leaves;
    }

    List<String> draw(int count, Random random) {
      List<String> labels = new ArrayList<>(needed);
      while (labels.size() < count) {
        labels.add(repeatable.get(random.nextInt(repeatable.size())));
      }
      Collections.shuffle(labels, random);
      return labels;
    }
  }
}
