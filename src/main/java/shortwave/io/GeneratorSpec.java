package shortwave.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import shortwave.core.Network;
import shortwave.graph.Generators;
import shortwave.graph.Positions;

/** Makes the network that a text such as {@code gen:grid:30x30} or {@code gen:tree:99:7} names. */
final class GeneratorSpec {
  static final String PREFIX = "gen:";

  private static final long DEFAULT_SEED = 1;

  private record Family(
      String name, String sizes, boolean seeded, BiFunction<int[], Long, NamedNetwork> make) {
    String usage() {
      return PREFIX + name + ":" + sizes + (seeded ? "[:SEED]" : "");
    }
  }

  private static final List<Family> FAMILIES =
      List.of(
          plain("path", "N", false, (n, seed) -> Generators.path(n[0])),
          plain("cycle", "N", false, (n, seed) -> Generators.cycle(n[0])),
          plain("star", "LEAVES", false, (n, seed) -> Generators.star(n[0])),
          plain("complete", "N", false, (n, seed) -> Generators.complete(n[0])),
          new Family("grid", "WIDTHxHEIGHT", false, (n, seed) -> grid(n[0], n[1])),
          plain("tree", "N", true, (n, seed) -> Generators.randomTree(n[0], seed)),
          plain(
              "random", "N:EDGES", true, (n, seed) -> Generators.randomConnected(n[0], n[1], seed)),
          plain("layered", "LEVELSxWIDTH", true, (n, seed) -> Generators.layered(n[0], n[1], seed)),
          new Family("unit-disk", "N", true, (n, seed) -> unitDisk(n[0], seed)),
          plain(
              "lower-bound", "DELTA:I", false, (n, seed) -> Generators.lowerBoundTree(n[0], n[1])));

  private GeneratorSpec() {}

  static NamedNetwork generate(String spec) {
    String[] parts = spec.substring(PREFIX.length()).toLowerCase(Locale.ROOT).split(":", 2);
    Family family = family(parts[0], spec);
    int count = family.sizes().split("[:x]").length;
    String[] words = parts.length < 2 ? new String[0] : parts[1].split("[:x]", -1);
    boolean hasSeed = family.seeded() && words.length == count + 1;
    if (words.length != count && !hasSeed) {
      throw new InputException(spec + ": write " + family.usage());
    }
    try {
      int[] sizes = Arrays.stream(words, 0, count).mapToInt(GeneratorSpec::size).toArray();
      return family.make().apply(sizes, hasSeed ? Long.parseLong(words[count]) : DEFAULT_SEED);
    } catch (NumberFormatException e) {
      throw new InputException(spec + ": write " + family.usage() + " with whole numbers", e);
    } catch (IllegalArgumentException e) {
      throw new InputException(spec + ": " + e.getMessage(), e);
    }
  }

  private static int size(String word) {
    if (word.matches("\\d{10,}") && Double.parseDouble(word) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(word + " is beyond the limits on nodes and edges");
    }
    return Integer.parseInt(word);
  }

  private static Family family(String word, String spec) {
    String name =
        switch (word.replace("-", "")) {
          case "randomtree" -> "tree";
          case "randomconnected" -> "random";
          case "unitdisk", "disk" -> "unit-disk";
          case "lowerbound", "lowerboundtree" -> "lower-bound";
          default -> word;
        };
    String known = FAMILIES.stream().map(Family::usage).collect(Collectors.joining(", "));
    return FAMILIES.stream()
        .filter(family -> family.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new InputException(spec + ": no such generator; there are " + known));
  }

  private static Family plain(
      String name, String sizes, boolean seeded, BiFunction<int[], Long, Network> make) {
    return new Family(name, sizes, seeded, make.andThen(NamedNetwork::numbered));
  }

  private static NamedNetwork grid(int width, int height) {
    Network network = Generators.grid(width, height);
    double[] coordinates = new double[3 * network.size()];
    for (int v = 0; v < network.size(); v++) {
      int row = v / width;
      coordinates[3 * v] = v % width;
      coordinates[3 * v + 1] = height - 1 - row;
    }
    return new NamedNetwork(network, Integer::toString, new Positions(coordinates));
  }

  private static NamedNetwork unitDisk(int n, long seed) {
    Positions positions = Generators.unitDiskPositions(n, seed);
    return new NamedNetwork(positions.linkWithin(1), Integer::toString, positions);
  }
}
