package shortwave.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shortwave.graph.NetworkBuilder.format;
import static shortwave.graph.NetworkBuilder.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import shortwave.core.Network;

class GraphToolsTest {
  @Test
  void builderSortsAndDropsLoopsAndRepeats() {
    assertEquals("0-1 0-3 2 4", format(parse("3-0 1-0 0-1 2-2 4")));
    assertThrows(IllegalArgumentException.class, () -> parse("0-x"));
    assertThrows(IllegalArgumentException.class, () -> new NetworkBuilder().edge(0, -1));
    assertThrows(IllegalArgumentException.class, () -> new NetworkBuilder().build());
  }

  @Test
  void firstOfTheLargestComponentsIsKept() {
    Components components = new Components(parse("0 1-5 5-3 2-4 2-6"));
    assertArrayEquals(new int[] {3, 3, 1}, components.sizes());
    assertArrayEquals(new int[] {1, 3, 5}, components.largestNodes());
    assertEquals("0-2 1-2", format(components.largest()));
  }

  @Test
  void graph6MatchesItsSpecification() {
    assertEquals("DQc", Graph6.encode(parse("0-2 0-4 1-3 3-4")));
    for (String bad : List.of("", "?", "DQ", "DQcc", "DQd", "D Q", "~?", "&A_")) {
      assertThrows(IllegalArgumentException.class, () -> Graph6.decode(bad), bad);
    }
  }

  @Property(seed = "6", tries = 60)
  void graph6RoundTrips(@ForAll @IntRange(min = 4, max = 90) int n, @ForAll long seed) {
    Network network = Generators.randomConnected(n, n + n / 2, seed);
    assertEquals(format(network), format(Graph6.decode(Graph6.encode(network))));
  }

  /** Tenths put many pairs exactly at the range, where doubles alone would round either way. */
  @Property(seed = "6", tries = 60)
  void rangeSearchMatchesExactArithmetic(
      @ForAll Random random, @ForAll @IntRange(max = 7) int range, @ForAll boolean flat) {
    int[] tenths = new int[3 * 40];
    Arrays.setAll(tenths, i -> flat && i % 3 == 2 ? 0 : random.nextInt(16) - 8);
    NetworkBuilder expected = new NetworkBuilder().nodes(40);
    for (int u = 0; u < 40; u++) {
      for (int v = 0; v < u; v++) {
        int squared = 0;
        for (int axis = 0; axis < 3; axis++) {
          int step = tenths[3 * u + axis] - tenths[3 * v + axis];
          squared += step * step;
        }
        if (squared <= range * range) {
          expected.edge(u, v);
        }
      }
    }
    Positions positions = new Positions(Arrays.stream(tenths).mapToDouble(t -> t / 10.0).toArray());
    assertEquals(format(expected.build()), format(positions.linkWithin(range / 10.0)));
  }

  @Test
  void rangeThatLinksFarTooMuchIsRefusedBeforeMemoryRunsOut() {
    Positions crowd = new Positions(new double[3 * 40_000]);
    assertThrows(IllegalArgumentException.class, () -> crowd.linkWithin(1));
  }
}
