package shortwave.radio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Trains of pulses that are sent without waking their nodes. The nodes that relay a wave in one
 * phase all book the same train, so it is kept and advanced once for all of them.
 */
final class BookedPulses {
  private final Queue<Chorus> choruses =
      new PriorityQueue<>(Comparator.comparingLong(chorus -> chorus.train.first()));
  private final long[] mutedThrough;
  private @Nullable Chorus newest;

  /** Nodes that have the same train left to send. */
  private static final class Chorus {
    private PulseTrain train;
    private int[] nodes = new int[4];
    private int size;

    Chorus(PulseTrain train) {
      this.train = train;
    }

    void add(int node) {
      if (size == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * size);
      }
      nodes[size++] = node;
    }
  }

  BookedPulses(int size) {
    mutedThrough = new long[size];
  }

  /** Takes a train that starts after the current round, and after the node's other pulses. */
  void book(int node, PulseTrain train) {
    Chorus chorus = newest;
    if (chorus == null || !chorus.train.isSameAs(train)) {
      chorus = new Chorus(train);
      choruses.add(chorus);
      newest = chorus;
    }
    chorus.add(node);
  }

  /** Drops the node's pulses up to and including a round. */
  void mute(int node, long round) {
    mutedThrough[node] = round;
  }

  boolean isEmpty() {
    return choruses.stream()
        .flatMapToInt(chorus -> Arrays.stream(chorus.nodes, 0, chorus.size))
        .allMatch(node -> mutedThrough[node] == Node.NEVER);
  }

  /** Returns a round before which no pulse is booked, or {@link Node#NEVER} if none is. */
  long nextRound() {
    Chorus first = choruses.peek();
    return first == null ? Node.NEVER : first.train.first();
  }

  /** Moves on to a round, adds its nodes to {@code count} senders, and returns the total. */
  int take(long round, int[] senders, int count) {
    int total = count;
    while (nextRound() == round) {
      Chorus chorus = choruses.remove();
      for (int i = 0; i < chorus.size; i++) {
        if (mutedThrough[chorus.nodes[i]] < round) {
          senders[total++] = chorus.nodes[i];
        }
      }
      PulseTrain rest = chorus.train.withoutFirst();
      if (rest != null) {
        chorus.train = rest;
        choruses.add(chorus);
      }
    }
    return total;
  }
}
