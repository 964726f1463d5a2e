package shortwave.io;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Gives each name an id, in order of first appearance. A name that is a plain natural number is
 * kept as a {@code long}, so that large files cost no object per node.
 */
final class NodeNames {
  private static final int ABSENT = -1;
  private static final int LONGEST_INTEGER = 100;

  private final Map<String, Integer> idOfText = new HashMap<>();
  private final List<String> texts = new ArrayList<>();

  /** By id: the number, or the complement of an index into {@code texts}. */
  private long[] keys = new long[16];

  /** An open-addressed table of the numbers' ids plus one. */
  private int[] slots = new int[32];

  private int size;

  /** The final numbering: the node for each id, and the name of each node. */
  record Order(int[] nodeOfId, IntFunction<String> names) {}

  int size() {
    return size;
  }

  boolean contains(String name) {
    long number = plainNumber(name);
    return number == Numbers.NONE ? idOfText.containsKey(name) : slots[slot(number)] != 0;
  }

  int id(String name) {
    long number = plainNumber(name);
    if (number == Numbers.NONE) {
      int id = idOfText.getOrDefault(name, ABSENT);
      if (id == ABSENT) {
        id = append(~texts.size());
        texts.add(name);
        idOfText.put(name, id);
      }
      return id;
    }
    int slot = slot(number);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int id = append(number);
    slots[slot] = id + 1;
    if (2 * (size - texts.size()) > slots.length) {
      rehash();
    }
    return id;
  }

  String name(int id) {
    return spell(keys[id], texts);
  }

  private static String spell(long key, List<String> texts) {
    return key >= 0 ? Long.toString(key) : texts.get((int) ~key);
  }

  private static long plainNumber(String name) {
    return name.length() > 1 && name.charAt(0) == '0' ? Numbers.NONE : Numbers.natural(name);
  }

  private int append(long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size + size / 2);
    }
    keys[size] = key;
    return size++;
  }

  private int slot(long number) {
    int slot = (int) (number * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0 && keys[slots[slot] - 1] != number) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    for (int id = 0; id < size; id++) {
      if (keys[id] >= 0) {
        slots[slot(keys[id])] = id + 1;
      }
    }
  }

  /** Finds a name such as 07 or 7.0 whose number is also there as 7. */
  Optional<String> secondSpelling() {
    return texts.stream()
        .filter(name -> name.matches("\\+?\\d{1,15}(\\.0*)?"))
        .filter(name -> contains(Long.toString((long) Double.parseDouble(name))))
        .findFirst();
  }

  /** Numbers the nodes in numeric order if all names are integers, else by first appearance. */
  Order order() {
    long[] keyOfNode = Arrays.copyOf(keys, size);
    int[] nodeOfId = IntStream.range(0, size).toArray();
    if (texts.isEmpty()) {
      Arrays.sort(keyOfNode);
      for (int v = 0; v < size; v++) {
        nodeOfId[slots[slot(keyOfNode[v])] - 1] = v;
      }
    } else if (texts.stream().allMatch(t -> t.length() < LONGEST_INTEGER && Numbers.isInteger(t))) {
      List<BigInteger> values =
          IntStream.range(0, size).mapToObj(id -> new BigInteger(name(id))).toList();
      List<Integer> ids =
          IntStream.range(0, size).boxed().sorted(Comparator.comparing(values::get)).toList();
      for (int v = 0; v < size; v++) {
        nodeOfId[ids.get(v)] = v;
        keyOfNode[v] = keys[ids.get(v)];
      }
    }
    List<String> spellings = texts;
    return new Order(nodeOfId, v -> spell(keyOfNode[v], spellings));
  }
}
