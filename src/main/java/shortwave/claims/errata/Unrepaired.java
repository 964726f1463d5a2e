package shortwave.claims.errata;

import java.util.Optional;
import shortwave.Simulation;
import shortwave.core.Network;
import shortwave.radio.Labeling;
import shortwave.radio.Node;
import shortwave.radio.Protocol;
import shortwave.radio.Task;

/** A repaired protocol, until a subclass undoes one repair in its labeler or its nodes. */
abstract class Unrepaired implements Protocol {
  private final String id;
  private final Protocol repaired;
  private final Protocol nodes;

  Unrepaired(String id, Protocol repaired) {
    this(id, repaired, repaired);
  }

  /** Takes the nodes from another protocol, such as one with the paper's schedule. */
  Unrepaired(String id, Protocol repaired, Protocol nodes) {
    this.id = id;
    this.repaired = repaired;
    this.nodes = nodes;
  }

  /** Looks for the defect in a run. It finds none in a run of the repaired protocol. */
  abstract Optional<Mishap> mishap(Recording run);

  final Simulation repairedOn(Network network) {
    return Simulation.of(repaired, network);
  }

  final Demonstration demonstrate(Network network) {
    Recording run = Recording.of(Simulation.of(this, network));
    return new Demonstration(Optional.of(run.result()), mishap(run), repairedOn(network).run());
  }

  @Override
  public Labeling label(Network network) {
    return repaired.label(network);
  }

  @Override
  public Node node(String label) {
    return nodes.node(label);
  }

  @Override
  public final Task task() {
    return repaired.task();
  }

  @Override
  public final String name() {
    return repaired.name() + " without " + id;
  }

  @Override
  public final String explain(String label) {
    return repaired.explain(label);
  }

  @Override
  public final int labelBound(int maxDegree) {
    return repaired.labelBound(maxDegree);
  }

  @Override
  public final long roundBound(int nodes, int maxDegree, int diameter) {
    return repaired.roundBound(nodes, maxDegree, diameter);
  }
}
