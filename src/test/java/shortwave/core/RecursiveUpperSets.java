package shortwave.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shortwave.Samples;

/** The two rules taken literally, level by level and by recursion. */
final class RecursiveUpperSets {
  final int[] level;
  final int[] owner;
  final int[] id;
  final int[] link;
  final List<Integer> members = new ArrayList<>();
  private final Network network;

  RecursiveUpperSets(Network network, int root) {
    this.network = network;
    level = Samples.distances(network, root);
    id = new int[network.size()];
    owner = new int[network.size()];
    Arrays.fill(owner, UpperSets.NONE);
    link = owner.clone();
    for (int depth = 0; depth < network.size(); depth++) {
      for (int v = 0; v < network.size(); v++) {
        if (level[v] == depth && !uncovered(v).isEmpty()) {
          add(v, 1);
        }
      }
    }
  }

  private void add(int v, int firstId) {
    members.add(v);
    List<Integer> owned = uncovered(v);
    owned.forEach(u -> owner[u] = v);
    List<Integer> tagged = owned.subList(0, Integer.toBinaryString(owned.size()).length());
    List<Integer> used = new ArrayList<>();
    for (int u : tagged) {
      int least = 1;
      while (used.contains(least)) {
        least++;
      }
      id[u] = used.isEmpty() ? firstId : least;
      used.add(id[u]);
    }
    for (int u : tagged) {
      for (int rival : neighbours(u, level[v])) {
        if (!uncovered(rival).isEmpty()) {
          link[rival] = u;
          add(rival, id[u]);
        }
      }
    }
  }

  private List<Integer> uncovered(int v) {
    return neighbours(v, level[v] + 1).stream().filter(u -> owner[u] == UpperSets.NONE).toList();
  }

  private List<Integer> neighbours(int v, int depth) {
    return IntStream.range(0, network.degree(v))
        .mapToObj(i -> network.neighbour(v, i))
        .filter(u -> level[u] == depth)
        .toList();
  }
}
