package shortwave.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import shortwave.Samples;
import shortwave.graph.NetworkBuilder;

class LevelsTest {
  @Property(seed = "31", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void levelsAreDistances(
      @ForAll(supplier = Samples.class) Network network, @ForAll @IntRange(max = 99) int pick) {
    assertDistances(network, pick % network.size());
  }

  @Test
  void otherComponentsStayUnreached() {
    Network network = NetworkBuilder.parse("0-4 1-3 3-5 5-6");
    IntStream.range(0, network.size()).forEach(root -> assertDistances(network, root));
    assertEquals(Levels.UNREACHED, new Levels(network, 3).level(0));
  }

  private static void assertDistances(Network network, int root) {
    int n = network.size();
    int[] distance = Samples.distances(network, root);
    Levels levels = new Levels(network, root);
    assertEquals(root, levels.root());
    assertArrayEquals(distance, IntStream.range(0, n).map(levels::level).toArray());
    assertEquals(Arrays.stream(distance).max().orElseThrow(), levels.height());

    List<Integer> order = IntStream.range(0, levels.reached()).mapToObj(levels::nodeAt).toList();
    assertEquals(
        IntStream.range(0, n).filter(v -> distance[v] >= 0).boxed().toList(),
        order.stream().sorted().toList());
    List<Integer> depths = order.stream().map(levels::level).toList();
    assertEquals(depths.stream().sorted().toList(), depths);
  }
}
