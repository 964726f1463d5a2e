package shortwave.claims.errata;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.radio.Signal;

/** Behaves as the node within, until a subclass changes what that node sends or hears. */
abstract class AlteredNode implements Node {
  private final Node inner;

  AlteredNode(Node inner) {
    this.inner = inner;
  }

  @Override
  public @Nullable Message act(long round) {
    return inner.act(round);
  }

  @Override
  public void hear(long round, Signal signal) {
    inner.hear(round, signal);
  }

  @Override
  public long wakeRound() {
    return inner.wakeRound();
  }

  @Override
  public final OptionalLong output() {
    return inner.output();
  }

  @Override
  public final String status() {
    return inner.status();
  }

  @Override
  public final List<Fact> facts() {
    return inner.facts();
  }

  /** Returns a fact that the node has learnt. */
  static Optional<Fact> fact(Node node, String name) {
    return node.facts().stream().filter(fact -> fact.name().equals(name)).findFirst();
  }
}
