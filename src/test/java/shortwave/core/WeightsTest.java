package shortwave.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import shortwave.Samples;
import shortwave.graph.Generators;
import shortwave.graph.NetworkBuilder;

class WeightsTest {
  private static final int[] OWNER = {3, 0, 0, UpperSets.NONE, 3};

  @Property(seed = "34", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void weightCountsTheNodesBelow(
      @ForAll(supplier = Samples.class) Network network, @ForAll @IntRange(max = 99) int pick) {
    Levels levels = new Levels(network, pick % network.size());
    UpperSets sets = new UpperSets(network, levels);
    int[] below = new int[network.size()];
    for (int u = 0; u < below.length; u++) {
      for (int v = u; v != UpperSets.NONE; v = sets.owner(v)) {
        below[v]++;
      }
    }
    Weights weights = new Weights(levels, sets);
    for (int v = 0; v < below.length; v++) {
      assertEquals(below[v], weights.weight(v));
    }
    assertEquals(network.size(), weights.weight(levels.root()));
  }

  @Test
  void refusesDisconnectedNetworks() {
    Network network = NetworkBuilder.parse("0-1 2-3");
    Levels levels = new Levels(network, 0);
    UpperSets sets = new UpperSets(network, levels);
    assertThrows(IllegalArgumentException.class, () -> new Weights(levels, sets));
  }

  @Test
  void refusesTheSetsOfAnotherRoot() {
    Network path = Generators.path(4);
    UpperSets sets = new UpperSets(path, new Levels(path, 3));
    assertThrows(IllegalArgumentException.class, () -> new Weights(new Levels(path, 0), sets));
  }

  @Test
  void theCheckerRefusesEachWrongWeight() {
    int[] right = {3, 1, 1, 5, 1};
    assertTrue(WeightCheck.holds(3, OWNER, right));
    for (int v = 0; v < right.length; v++) {
      for (int weight = 1; weight <= right.length; weight++) {
        int[] changed = right.clone();
        changed[v] = weight;
        assertEquals(weight == right[v], WeightCheck.holds(3, OWNER, changed));
      }
    }
  }

  @Test
  void theCheckerRefusesRightSumsUnderTheWrongRoot() {
    assertFalse(WeightCheck.holds(0, OWNER, new int[] {3, 1, 1, 5, 1}));
  }
}
