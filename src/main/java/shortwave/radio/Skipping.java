package shortwave.radio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shortwave.core.Network;

/** Plays only the rounds in which a node wakes, and touches only those nodes and their hearers. */
final class Skipping implements Medium {
  // What reaches a node this round; a greater value is ONE_MESSAGE plus an index into `messages`.
  private static final int NOTHING = 0;
  private static final int NOISE = 1;
  private static final int ONE_MESSAGE = 2;
  private static final int CROWD_SHARE = 16;

  private final Network network;
  private final Node[] nodes;
  private final Agenda agenda;
  private final int[] reaching;
  private final boolean[] decided;
  private final int[] due;
  private final int[] senders;
  private final Message[] messages;
  private final int[] hearers;
  private final int[] deciders;
  private int sentCount;
  private int heardCount;
  private int outputCount;
  private long number;

  Skipping(Network network, List<Node> nodes) {
    int size = nodes.size();
    this.network = network;
    this.nodes = nodes.stream().toArray(Node[]::new);
    this.agenda = new Agenda(size);
    this.reaching = new int[size];
    this.decided = new boolean[size];
    this.due = new int[size];
    this.senders = new int[size];
    this.messages = new Message[size];
    this.hearers = new int[size + 1];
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
    forgetLastRound();
    number = round;
    wake(agenda.take(round, due));
    propagate();
    if (heardCount > nodes.length / CROWD_SHARE) {
      sortHearers();
    }
    deliver();
  }

  private void forgetLastRound() {
    for (int i = 0; i < heardCount; i++) {
      reaching[hearers[i]] = NOTHING;
    }
    sentCount = 0;
    heardCount = 0;
    outputCount = 0;
  }

  private void wake(int dueCount) {
    for (int i = 0; i < dueCount; i++) {
      int v = due[i];
      Node node = nodes[v];
      Message message = node.act(number);
      if (message != null) {
        // This keeps a transmitter from being listed as a hearer.
        reaching[v] = NOISE;
        messages[sentCount] = message;
        senders[sentCount++] = v;
      }
      settle(v, node);
    }
  }

  private void propagate() {
    int count = 0;
    for (int i = 0; i < sentCount; i++) {
      int end = network.firstArc(senders[i] + 1);
      for (int arc = network.firstArc(senders[i]); arc < end; arc++) {
        int u = network.target(arc);
        // 1 if nothing has reached u yet. A branch on this would be mispredicted all the time.
        int isFirst = (reaching[u] - 1) >>> 31;
        reaching[u] = NOISE + (-isFirst & (i + ONE_MESSAGE - NOISE));
        hearers[count] = u;
        count += isFirst;
      }
    }
    heardCount = count;
    for (int i = 0; i < sentCount; i++) {
      reaching[senders[i]] = NOTHING;
    }
  }

  /** Nodes lie in memory by number, so a crowd of hearers is best served in that order. */
  private void sortHearers() {
    int count = 0;
    for (int v = 0; count < heardCount; v++) {
      hearers[count] = v;
      count += -reaching[v] >>> 31;
    }
  }

  private void deliver() {
    for (int i = 0; i < heardCount; i++) {
      int u = hearers[i];
      Node node = nodes[u];
      node.hear(number, signalAt(u));
      settle(u, node);
    }
  }

  private Signal signalAt(int v) {
    return reaching[v] == NOISE ? Collision.COLLISION : messages[reaching[v] - ONE_MESSAGE];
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
    return ascending(hearers, heardCount).mapToObj(v -> new Heard(v, signalAt(v))).toList();
  }

  @Override
  public List<Output> outputs() {
    return ascending(deciders, outputCount)
        .mapToObj(v -> new Output(v, nodes[v].output().getAsLong()))
        .toList();
  }

  private static IntStream ascending(int[] values, int count) {
    return Arrays.stream(values, 0, count).sorted();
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
