package shortwave.radio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shortwave.core.Network;

/** Plays only the rounds in which a node wakes, and touches only those nodes and their hearers. */
final class Skipping implements Medium {
  private final Node[] nodes;
  private final Agenda agenda;
  private final Audience audience;
  private final boolean[] decided;
  private final int[] due;
  private final int[] senders;
  private final Message[] messages;
  private final int[] deciders;
  private int sentCount;
  private int heardCount;
  private int outputCount;
  private long number;

  Skipping(Network network, List<Node> nodes) {
    int size = nodes.size();
    this.nodes = nodes.stream().toArray(Node[]::new);
    this.agenda = new Agenda(size);
    this.audience = new Audience(network);
    this.decided = new boolean[size];
    this.due = new int[size];
    this.senders = new int[size];
    this.messages = new Message[size];
    this.deciders = new int[size];
    for (int v = 0; v < size; v++) {
      agenda.set(v, 1);
    }
  }

  @Override
  public long nextRound() {
    return agenda.nextRound();
  }

  @Override
  public void play(long round) {
    number = round;
    sentCount = 0;
    outputCount = 0;
    wake(agenda.take(round, due));
    heardCount = sentCount == 0 ? 0 : audience.gather(senders, sentCount);
    deliver();
  }

  private void wake(int dueCount) {
    for (int i = 0; i < dueCount; i++) {
      int v = due[i];
      Node node = nodes[v];
      Message message = node.act(number);
      if (message != null) {
        // It mostly holds a pulse already, and the collector makes storing a reference costly.
        if (messages[sentCount] != message) {
          messages[sentCount] = message;
        }
        senders[sentCount++] = v;
      }
      settle(v, node);
    }
  }

  private void deliver() {
    for (int i = 0; i < heardCount; i++) {
      int u = audience.hearer(i);
      Node node = nodes[u];
      node.hear(number, signalAt(u));
      settle(u, node);
    }
  }

  private Signal signalAt(int v) {
    int source = audience.sourceAt(v);
    return source == Audience.SEVERAL ? Collision.COLLISION : messages[source];
  }

  private void settle(int v, Node node) {
    agenda.set(v, node.wakeRound());
    if (node.output().isPresent() && !decided[v]) {
      decided[v] = true;
      deciders[outputCount++] = v;
    }
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public List<Sent> sent() {
    return IntStream.range(0, sentCount)
        .mapToObj(i -> new Sent(senders[i], messages[i]))
        .sorted((a, b) -> Integer.compare(a.node(), b.node()))
        .toList();
  }

  @Override
  public List<Heard> heard() {
    return IntStream.range(0, heardCount)
        .map(audience::hearer)
        .sorted()
        .mapToObj(v -> new Heard(v, signalAt(v)))
        .toList();
  }

  @Override
  public List<Output> outputs() {
    return Arrays.stream(deciders, 0, outputCount)
        .sorted()
        .mapToObj(v -> new Output(v, nodes[v].output().getAsLong()))
        .toList();
  }

  @Override
  public int sentCount() {
    return sentCount;
  }

  @Override
  public int outputCount() {
    return outputCount;
  }
}
