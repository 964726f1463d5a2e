package shortwave.lowerbound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Defeats a labeling scheme with two trees of different size that it gives the same pattern. */
public final class Adversary {
  private Adversary() {}

  /**
   * Two trees of different size whose roots have the same history in every round of every
   * algorithm, so that at least one root gives a wrong size or none. {@link
   * LabeledTree#rootHistory} shows it for an algorithm of your choice.
   *
   * @param smaller the tree with fewer nodes
   * @param larger the tree with more nodes
   */
  public record Pair(LabeledTree smaller, LabeledTree larger) {}

  /**
   * Labels the trees of one maximum degree, smallest first, until a pattern repeats. That takes
   * time quadratic in the degree at worst. An empty result does not prove that the scheme works.
   *
   * @throws IllegalArgumentException if the degree is below 1, if the scheme does not give each
   *     node a bit string, or if it is seen to label one tree in two ways
   */
  public static Optional<Pair> attack(LabelingScheme scheme, int maxDegree) {
    if (maxDegree < 1) {
      throw new IllegalArgumentException("the maximum degree must be at least 1");
    }
    // Keeping the patterns themselves could take quadratic memory.
    Map<Long, List<Integer>> treesByFingerprint = new HashMap<>();
    for (int i = maxDegree / 2; i < maxDegree; i++) {
      LabeledTree tree = LabeledTree.of(maxDegree, i, scheme);
      Pattern pattern = Pattern.of(tree);
      long fingerprint = pattern.fingerprint();
      List<Integer> candidates =
          treesByFingerprint.computeIfAbsent(fingerprint, unseen -> new ArrayList<>());
      for (int candidate : candidates) {
        LabeledTree earlier = LabeledTree.of(maxDegree, candidate, scheme);
        Pattern earlierPattern = Pattern.of(earlier);
        if (earlierPattern.equals(pattern)) {
          return Optional.of(new Pair(earlier, tree));
        }
        if (earlierPattern.fingerprint() != fingerprint) {
          throw new IllegalArgumentException("the scheme labeled T_" + candidate + " in two ways");
        }
      }
      candidates.add(i);
    }
    return Optional.empty();
  }
}
