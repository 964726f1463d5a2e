package shortwave.oracle;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import shortwave.Samples;
import shortwave.core.Network;

/** Upper sets from node 0 as specs/size.md words them, with any one of the flagged bugs. */
final class BuggyUpperSets {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Network network;
  private final String bug;
  private final int[] levels;
  private final Integer[] owners;
  private final int[] ids;
  private final List<List<Integer>> members = new ArrayList<>();
  private final Queue<Runnable> postponed = new ArrayDeque<>();

  private BuggyUpperSets(Network network, String bug) {
    this.network = network;
    this.bug = bug;
    levels = Samples.distances(network, 0);
    owners = new Integer[network.size()];
    ids = new int[network.size()];
  }

  static ObjectNode solve(Network network, String bug) {
    return new BuggyUpperSets(network, bug).solve();
  }

  private ObjectNode solve() {
    for (int level = 0; level < Arrays.stream(levels).max().orElseThrow(); level++) {
      members.add(new ArrayList<>());
      for (int v = 0; v < network.size(); v++) {
        if (levels[v] == level) {
          addIfUseful(v, 1);
          while (!postponed.isEmpty()) {
            postponed.remove().run();
          }
        }
      }
    }
    int[] weights = IntStream.range(0, network.size()).map(this::weight).toArray();
    return JSON.valueToTree(
        Map.of(
            "members", members, "levels", levels, "owners", owners, "ids", ids, "weights",
            weights));
  }

  private void addIfUseful(int v, int firstId) {
    int[] owned = neighbours(v, 1).filter(u -> owners[u] == null).toArray();
    if (owned.length == 0) {
      return;
    }
    members.get(levels[v]).add(v);
    if ("compute-recursion".equals(bug)) {
      // The printed procedure meets v again, and again; once is enough to show.
      members.get(levels[v]).add(v);
    }
    Arrays.stream(owned).forEach(u -> owners[u] = v);
    int tagged = Integer.toBinaryString(owned.length).length();
    ids[owned[0]] = "fresh-id".equals(bug) ? 1 : firstId;
    for (int i = 1; i < tagged; i++) {
      int first = ids[owned[0]];
      ids[owned[i]] = "counting-on".equals(bug) ? first + i : i < first ? i : i + 1;
    }
    int links = "untagged-link".equals(bug) ? owned.length : "no-rule-1".equals(bug) ? 0 : tagged;
    for (int u : Arrays.copyOf(owned, links)) {
      for (int next : neighbours(u, -1).toArray()) {
        if ("breadth-first".equals(bug)) {
          postponed.add(() -> addIfUseful(next, ids[u]));
        } else {
          addIfUseful(next, Math.max(1, ids[u]));
        }
      }
    }
  }

  private int weight(int v) {
    boolean all = "shared-child".equals(bug);
    return 1 + neighbours(v, 1).filter(u -> all || owners[u] == v).map(this::weight).sum();
  }

  private IntStream neighbours(int v, int levelsDown) {
    return IntStream.range(0, network.degree(v))
        .map(i -> network.neighbour(v, i))
        .filter(u -> levels[u] == levels[v] + levelsDown);
  }
}
