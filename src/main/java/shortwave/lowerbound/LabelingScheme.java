package shortwave.lowerbound;

import java.util.List;
import shortwave.core.Network;

/** An oracle that sees a network and labels its nodes. It must be deterministic. */
@FunctionalInterface
public interface LabelingScheme {
  /** Returns a string of 0s and 1s, possibly empty, for each node in order. */
  List<String> label(Network network);

  /** Returns this scheme with each label cut to its first {@code bits} bits. */
  default LabelingScheme cutTo(int bits) {
    if (bits < 0) {
      throw new IllegalArgumentException("the number of bits is negative: " + bits);
    }
    return network ->
        label(network).stream()
            .map(label -> label.substring(0, Math.min(bits, label.length())))
            .toList();
  }
}
