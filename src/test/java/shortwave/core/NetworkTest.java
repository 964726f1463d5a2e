package shortwave.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static int[] numbers(String text) {
    return text.isEmpty()
        ? new int[0]
        : Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  private static void assertRefused(String offsets, String targets, String cause) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> new Network(numbers(offsets), numbers(targets)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Property(seed = "14", tries = 300)
  void agreesWithItsMatrix(@ForAll @IntRange(min = 1, max = 11) int n, @ForAll long edges) {
    boolean[][] adjacent = Matrices.graph(n, edges);
    Network network = Matrices.network(adjacent);
    int arcs = 0;
    int maxDegree = 0;
    for (int v = 0; v < n; v++) {
      int[] neighbours = Matrices.neighbours(adjacent[v]);
      assertEquals(arcs, network.firstArc(v));
      assertEquals(neighbours.length, network.degree(v));
      for (int i = 0; i < neighbours.length; i++) {
        assertEquals(neighbours[i], network.neighbour(v, i));
        assertEquals(neighbours[i], network.target(arcs++));
      }
      maxDegree = Math.max(maxDegree, neighbours.length);
    }
    assertEquals(n, network.size());
    assertEquals(arcs, network.firstArc(n));
    assertEquals(arcs / 2, network.edgeCount());
    assertEquals(maxDegree, network.maxDegree());
  }

  @Test
  void ofAllMatricesOnThreeNodesOnlyTheSimpleSymmetricAreAccepted() {
    for (int cells = 0; cells < 1 << 9; cells++) {
      String text = Pulses.padded(cells, 9);
      boolean[][] adjacent = new boolean[3][];
      Arrays.setAll(adjacent, v -> Pulses.of(text.substring(3 * v, 3 * v + 3)));
      boolean simple =
          IntStream.range(0, 9)
              .allMatch(k -> !adjacent[k / 3][k % 3] || k % 4 != 0 && adjacent[k % 3][k / 3]);
      if (simple) {
        assertEquals(Integer.bitCount(cells) / 2, Matrices.network(adjacent).edgeCount());
      } else {
        assertThrows(IllegalArgumentException.class, () -> Matrices.network(adjacent), text);
      }
    }
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused("", "", "offsets");
    assertRefused("0", "", "offsets");
    assertRefused("1 1 2", "1 0", "offsets");
    assertRefused("0 1 1", "1 0", "offsets");
    assertRefused("0 3 2", "1 0", "offsets");
    assertRefused("0 -1 2", "1 0", "offsets");
    assertRefused("0 1 2", "1 2", "does not exist");
    assertRefused("0 1 2", "-1 0", "does not exist");
    assertRefused("0 2 4", "1 1 0 0", "repeated");
    assertRefused("0 1 2 4", "2 2 1 0", "out of order");
    assertRefused("0 1", "0", "loop");
    assertRefused("0 0 1", "0", "reverse");
  }

  @Test
  void keepsItsOwnArrays() {
    int[] offsets = {0, 1, 2};
    int[] targets = {1, 0};
    Network network = new Network(offsets, targets);
    Arrays.fill(offsets, 7);
    Arrays.fill(targets, 7);
    assertEquals(1, network.degree(0));
    assertEquals(1, network.target(0));
  }
}
