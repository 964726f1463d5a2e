package shortwave.radio;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Which nodes wake in which round. The next 63 rounds, where nearly all wake-ups fall, are lists on
 * a wheel; later ones wait in a heap. An entry that a node has since changed stays where it is and
 * is dropped or refiled when its round comes.
 */
final class Agenda {
  private static final int WHEEL = Long.SIZE;
  private static final int[] NO_LIST = {};

  private final long[] wakeRound;
  private final int[][] lists = new int[WHEEL][];
  private final int[] lengths = new int[WHEEL];
  // Lists are passed on, or every slot would in time grow to the busiest round's size.
  private final Deque<int[]> spareLists = new ArrayDeque<>();
  private final NodeHeap later;
  private long occupiedSlots;
  private long now;

  Agenda(int size) {
    wakeRound = new long[size];
    Arrays.fill(wakeRound, Node.NEVER);
    Arrays.fill(lists, NO_LIST);
    later = new NodeHeap(size);
  }

  /** Replaces the node's wake round. */
  void set(int node, long round) {
    if (wakeRound[node] != round) {
      wakeRound[node] = round;
      if (round != Node.NEVER) {
        file(node, round);
      }
    }
  }

  /** Returns a round before which no node wakes, or {@link Node#NEVER} if none ever does. */
  long nextRound() {
    if (occupiedSlots == 0) {
      return later.firstRound();
    }
    int ahead = Long.numberOfTrailingZeros(Long.rotateRight(occupiedSlots, slotOf(now)));
    return Math.min(later.firstRound(), now + ahead);
  }

  /** Moves on to {@link #nextRound}, writes the nodes that wake in it, and returns their number. */
  int take(long round, int[] due) {
    now = round;
    while (later.firstRound() == round) {
      refile(later.poll());
    }
    int slot = slotOf(round);
    int[] list = lists[slot];
    int count = 0;
    for (int i = 0; i < lengths[slot]; i++) {
      int node = list[i];
      if (wakeRound[node] == round) {
        wakeRound[node] = Node.NEVER;
        due[count++] = node;
      }
    }
    if (list != NO_LIST) {
      spareLists.push(list);
    }
    lists[slot] = NO_LIST;
    lengths[slot] = 0;
    occupiedSlots &= ~(1L << slot);
    return count;
  }

  private void file(int node, long round) {
    if (round <= now) {
      throw new IllegalStateException(
          "after round " + now + ", node " + node + " asks to wake in round " + round);
    }
    if (round - now < WHEEL) {
      append(slotOf(round), node);
    } else {
      later.offer(node, round);
    }
  }

  private void refile(int node) {
    if (wakeRound[node] == now) {
      append(slotOf(now), node);
    } else if (wakeRound[node] != Node.NEVER) {
      file(node, wakeRound[node]);
    }
  }

  private void append(int slot, int node) {
    int length = lengths[slot];
    if (length == lists[slot].length) {
      lists[slot] =
          length == 0 && !spareLists.isEmpty()
              ? spareLists.pop()
              : Arrays.copyOf(lists[slot], 2 * length + 8);
    }
    lists[slot][length] = node;
    lengths[slot] = length + 1;
    occupiedSlots |= 1L << slot;
  }

  private static int slotOf(long round) {
    return (int) round & (WHEEL - 1);
  }
}
