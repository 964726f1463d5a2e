package shortwave.lowerbound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The labels of root and hub, and how many of their leaves carry each label, up to a cap. */
record Pattern(
    String root, Map<String, Integer> rootLeaves, String hub, Map<String, Integer> hubLeaves) {
  /** A listener cannot tell two transmitters from more. Only negative controls use another cap. */
  static final int CAP = 2;

  static Pattern of(LabeledTree tree) {
    return of(tree, CAP);
  }

  static Pattern of(LabeledTree tree, int cap) {
    return new Pattern(
        tree.labels().get(LabeledTree.ROOT),
        tally(tree.rootLeafLabels(), cap),
        tree.labels().get(LabeledTree.HUB),
        tally(tree.hubLeafLabels(), cap));
  }

  static Map<String, Integer> tally(List<String> labels, int cap) {
    Map<String, Integer> counts = new HashMap<>();
    labels.forEach(label -> counts.merge(label, 1, (count, one) -> Math.min(cap, count + one)));
    return counts;
  }

  /** A map's own hash is linear in its keys, and so collides on labels that spread out a number. */
  long fingerprint() {
    return Hashes.mix(fingerprint(root, rootLeaves), fingerprint(hub, hubLeaves));
  }

  private static long fingerprint(String parent, Map<String, Integer> leaves) {
    long sum = Hashes.of(parent);
    for (Map.Entry<String, Integer> entry : leaves.entrySet()) {
      sum += Hashes.mix(Hashes.of(entry.getKey()), entry.getValue());
    }
    return sum;
  }
}
