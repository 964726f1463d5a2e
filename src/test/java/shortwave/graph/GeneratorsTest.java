package shortwave.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shortwave.graph.NetworkBuilder.format;

import java.util.List;
import java.util.function.LongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import shortwave.core.Levels;
import shortwave.core.Network;

class GeneratorsTest {
  @Test
  void fixedFamiliesHaveTheirShape() {
    assertEquals("0", format(Generators.path(1)));
    assertEquals("0-1 0-3 1-2 2-3", format(Generators.cycle(4)));
    assertEquals("0-1 0-2", format(Generators.star(2)));
    assertEquals("0-1 0-2 1-2", format(Generators.complete(3)));
    assertEquals("0-1 0-3 1-2 1-4 2-5 3-4 4-5", format(Generators.grid(3, 2)));
    assertEquals("0-1 0-2 0-3 0-4 1-5 1-6", format(Generators.lowerBoundTree(4, 2)));
  }

  @Test
  void argumentsOutsideTheFamilyAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Generators.path(0));
    assertThrows(IllegalArgumentException.class, () -> Generators.complete(100_000));
    assertThrows(IllegalArgumentException.class, () -> Generators.randomConnected(4, 7, 1));
    assertThrows(IllegalArgumentException.class, () -> Generators.lowerBoundTree(4, 4));
  }

  @Property(seed = "6", tries = 60)
  void randomFamiliesAreConnected(@ForAll @IntRange(min = 1, max = 80) int n, @ForAll long seed) {
    int edges = n - 1 + Math.floorMod(seed, (n - 1) * (n - 2) / 2 + 1);
    assertEquals(edges, Generators.randomConnected(n, edges, seed).edgeCount());
    assertEquals(n, new Levels(Generators.randomConnected(n, edges, seed), 0).reached());
    assertEquals(n, new Levels(Generators.randomTree(n, seed), 0).reached());
    assertEquals(5 * n, new Levels(Generators.unitDisk(5 * n, seed), 0).reached());
    Levels layers = new Levels(Generators.layered(n, 4, seed), 0);
    assertEquals(List.of(n, 1 + 4 * n), List.of(layers.height(), layers.reached()));
  }

  @Test
  void seedAloneDecides() {
    List<LongFunction<Network>> families =
        List.of(
            seed -> Generators.randomConnected(30, 50, seed),
            seed -> Generators.layered(5, 5, seed),
            seed -> Generators.unitDisk(30, seed));
    for (LongFunction<Network> family : families) {
      assertEquals(format(family.apply(1)), format(family.apply(1)));
      assertNotEquals(format(family.apply(1)), format(family.apply(2)));
    }
  }
}
