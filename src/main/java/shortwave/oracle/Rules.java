package shortwave.oracle;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import shortwave.core.Network;
import shortwave.graph.DiametralPair;
import shortwave.graph.Layers;
import shortwave.radio.Protocol;
import shortwave.radio.Task;

/** What a run on one connected network must achieve, and within which bounds. */
final class Rules {
  private final Task task;
  private final Network network;
  private final Bounds bounds;
  private final long surelyAllowed;
  private final long cutoff;
  private int diameter = -1;

  Rules(Task task, Network network, Bounds bounds) {
    this.task = task;
    this.network = network;
    this.bounds = bounds;
    // An exact diameter can cost more than a whole run, and these two bounds mostly do.
    int reach = Layers.from(network, 0).height();
    surelyAllowed = bounds.rounds(network, reach);
    cutoff = bounds.rounds(network, Math.min(2 * reach, network.size() - 1));
  }

  Task task() {
    return task;
  }

  Network network() {
    return network;
  }

  int truth() {
    return task == Task.SIZE ? network.size() : diameter();
  }

  /** Returns a round that is not before the round bound. */
  long cutoff() {
    return cutoff;
  }

  boolean allows(long round) {
    return round <= surelyAllowed || round <= roundBound();
  }

  long roundBound() {
    return bounds.rounds(network, diameter());
  }

  /** Throws unless each label is within the bound, and in the layout of the reference if any. */
  void checkLabels(List<String> labels, Optional<Protocol> reference, IntFunction<String> names) {
    int maxDegree = network.maxDegree();
    int bound = bounds.labelBits(maxDegree);
    for (int v = 0; v < labels.size(); v++) {
      String label = labels.get(v);
      Optional<String> flaw =
          label.length() > bound
              ? Optional.of(
                  "has %s bits, but the bound at maximum degree %s is %s"
                      .formatted(label.length(), maxDegree, bound))
              : reference.flatMap(protocol -> layoutFlaw(protocol, label));
      if (flaw.isPresent()) {
        throw new FaultFound(
            Fault.Kind.WRONG,
            "node " + names.apply(v) + ": the label '" + Wire.excerpt(label) + "' " + flaw.get());
      }
    }
  }

  private static Optional<String> layoutFlaw(Protocol protocol, String label) {
    try {
      protocol.node(label);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of("is not in the layout: " + e.getMessage());
    }
  }

  private int diameter() {
    if (diameter < 0) {
      diameter = DiametralPair.of(network).distance();
    }
    return diameter;
  }
}
