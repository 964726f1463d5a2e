package shortwave.radio;

import java.util.Arrays;
import shortwave.core.Network;

/**
 * Who hears a list of senders, and which of them. All pulses of a wave's phase come from the same
 * senders, so the answer is kept until the list changes.
 */
final class Audience {
  /** What {@link #sourceAt} returns for a node that several senders reach. */
  static final int SEVERAL = -1;

  // What reaches a node; a greater value is ONE_SENDER plus an index into `senders`.
  private static final int NOTHING = 0;
  private static final int NOISE = 1;
  private static final int ONE_SENDER = 2;
  private static final int CROWD_SHARE = 16;

  private final Network network;
  private final int[] reaching;
  private final int[] senders;
  private final int[] hearers;
  private int senderCount;
  private int hearerCount;

  Audience(Network network) {
    this.network = network;
    this.reaching = new int[network.size()];
    this.senders = new int[network.size()];
    this.hearers = new int[network.size()];
  }

  /** Finds the hearers of the first {@code count} of these senders, and returns their number. */
  int gather(int[] newSenders, int count) {
    if (!Arrays.equals(senders, 0, senderCount, newSenders, 0, count)) {
      System.arraycopy(newSenders, 0, senders, 0, count);
      senderCount = count;
      mark(hearers, hearerCount, NOTHING);
      // This keeps a sender from being listed as a hearer.
      mark(senders, senderCount, NOISE);
      propagate();
      mark(senders, senderCount, NOTHING);
      if (hearerCount > reaching.length / CROWD_SHARE) {
        sortHearers();
      }
    }
    return hearerCount;
  }

  /** Returns a hearer by its index, from 0. */
  int hearer(int index) {
    return hearers[index];
  }

  /** Returns the index of the one sender that reaches a hearer, or {@link #SEVERAL}. */
  int sourceAt(int hearer) {
    return reaching[hearer] - ONE_SENDER;
  }

  private void mark(int[] nodes, int count, int value) {
    for (int i = 0; i < count; i++) {
      reaching[nodes[i]] = value;
    }
  }

  private void propagate() {
    int count = 0;
    for (int i = 0; i < senderCount; i++) {
      int end = network.firstArc(senders[i] + 1);
      for (int arc = network.firstArc(senders[i]); arc < end; arc++) {
        int u = network.target(arc);
        // 1 if nothing has reached u yet. A branch on this would be mispredicted all the time.
        int isFirst = (reaching[u] - 1) >>> 31;
        reaching[u] = NOISE + (-isFirst & (i + ONE_SENDER - NOISE));
        hearers[count] = u;
        count += isFirst;
      }
    }
    hearerCount = count;
  }

  /** Nodes lie in memory by number, so a crowd of hearers is best served in that order. */
  private void sortHearers() {
    int count = 0;
    for (int v = 0; count < hearerCount; v++) {
      hearers[count] = v;
      count += -reaching[v] >>> 31;
    }
  }
}
