package shortwave.core;

import java.util.Arrays;

/** The upper sets of all levels. */
public final class UpperSets {
  /** No node, or no rank. */
  public static final int NONE = -1;

  private final int[] rank;
  private final int[] owner;
  private final int[] ownedCount;
  private final int[] id;
  private final int[] link;

  /** Builds the upper set of every level of a connected network, in linear time. */
  public UpperSets(Network network, Levels levels) {
    int n = network.size();
    rank = none(n);
    owner = none(n);
    link = none(n);
    ownedCount = new int[n];
    id = new int[n];
    boolean[] tried = new boolean[n];
    int[] stack = new int[n];
    int[] cursor = new int[n];
    int members = 0;
    for (int start = 0; start < n; start++) {
      int top = 0;
      int v = start;
      int via = NONE;
      while (true) {
        if (!tried[v]) {
          tried[v] = true;
          int k = 0;
          for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
            int u = network.target(arc);
            if (levels.level(u) == levels.level(v) + 1 && owner[u] == NONE) {
              owner[u] = v;
              stack[top + k++] = u;
            }
          }
          if (k > 0) {
            rank[v] = members++;
            link[v] = via;
            ownedCount[v] = k;
            int tags = Bits.length(k);
            int first = via == NONE ? 1 : id[via];
            for (int i = 0; i < tags; i++) {
              int u = stack[top + i];
              id[u] = i == 0 ? first : i < first ? i : i + 1;
              cursor[u] = network.firstArc(u);
            }
            for (int i = top, j = top + tags - 1; i < j; i++, j--) {
              int u = stack[i];
              stack[i] = stack[j];
              stack[j] = u;
            }
            top += tags;
          }
        }
        v = NONE;
        while (top > 0 && v == NONE) {
          via = stack[top - 1];
          if (cursor[via] == network.firstArc(via + 1)) {
            top--;
          } else {
            int w = network.target(cursor[via]++);
            v = levels.level(w) == levels.level(via) - 1 ? w : NONE;
          }
        }
        if (v == NONE) {
          break;
        }
      }
    }
  }

  private static int[] none(int n) {
    int[] array = new int[n];
    Arrays.fill(array, NONE);
    return array;
  }

  /** Whether a node is in the upper set of its level. */
  public boolean isMember(int v) {
    return rank[v] != NONE;
  }

  /** Members of one level joined in order of rank; {@link #NONE} for other nodes. */
  public int rank(int v) {
    return rank[v];
  }

  /** The first member of the level above that is adjacent to a node; none for the root. */
  public int owner(int u) {
    return owner[u];
  }

  /** How many nodes a node owns. */
  public int ownedCount(int v) {
    return ownedCount[v];
  }

  /** The id of a tagged node, and 0 for others. */
  public int id(int u) {
    return id[u];
  }

  /** The tagged node through which rule 1 added a member; {@link #NONE} for other nodes. */
  public int link(int v) {
    return link[v];
  }
}
