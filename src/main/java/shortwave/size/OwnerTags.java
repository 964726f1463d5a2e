package shortwave.size;

import java.util.Arrays;
import shortwave.core.Bits;
import shortwave.core.Network;
import shortwave.core.UpperSets;
import shortwave.core.Weights;

/** The collision and weight tags, which spell out to each owner how many nodes it has. */
final class OwnerTags {
  private final Tag[] collisionTags;
  private final Tag[] weightTags;

  OwnerTags(Network network, UpperSets upperSets, Weights weights) {
    collisionTags = new Tag[network.size()];
    Arrays.fill(collisionTags, Tag.NONE);
    weightTags = collisionTags.clone();
    // Indexed by weight, and cleared again after each owner.
    int[] classSizes = new int[network.size() + 1];
    int[] classIds = new int[network.size() + 1];
    for (int v = 0; v < network.size(); v++) {
      if (upperSets.isMember(v)) {
        int[] owned = owned(network, upperSets, v);
        spellCount(owned, upperSets, collisionTags);
        spellClasses(owned, weights, classSizes, classIds, weightTags);
      }
    }
  }

  private static int[] owned(Network network, UpperSets upperSets, int v) {
    int[] owned = new int[upperSets.ownedCount(v)];
    int count = 0;
    for (int i = 0; i < network.degree(v); i++) {
      if (upperSets.owner(network.neighbour(v, i)) == v) {
        owned[count++] = network.neighbour(v, i);
      }
    }
    return owned;
  }

  /** The least id holds the highest bit, whichever node has it. */
  private static void spellCount(int[] owned, UpperSets upperSets, Tag[] tags) {
    int tagged = Bits.length(owned.length);
    for (int i = 0; i < tagged; i++) {
      int id = upperSets.id(owned[i]);
      int place = 0;
      for (int j = 0; j < tagged; j++) {
        place += upperSets.id(owned[j]) <= id ? 1 : 0;
      }
      tags[owned[i]] = Tag.holding(id, owned.length, place);
    }
  }

  private static void spellClasses(
      int[] owned, Weights weights, int[] classSizes, int[] classIds, Tag[] tags) {
    for (int u : owned) {
      classSizes[weights.weight(u)]++;
    }
    for (int u : owned) {
      int size = classSizes[weights.weight(u)];
      int id = ++classIds[weights.weight(u)];
      if (id <= Bits.length(size)) {
        tags[u] = Tag.holding(id, size, id);
      }
    }
    for (int u : owned) {
      classSizes[weights.weight(u)] = 0;
      classIds[weights.weight(u)] = 0;
    }
  }

  Tag collisionTag(int v) {
    return collisionTags[v];
  }

  Tag weightTag(int v) {
    return weightTags[v];
  }

  boolean isTagged(int v) {
    return collisionTags[v].isPresent() || weightTags[v].isPresent();
  }
}
