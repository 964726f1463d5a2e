package shortwave.diameter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import shortwave.Result;
import shortwave.Simulation;
import shortwave.graph.Generators;
import shortwave.radio.Node.Fact;

class DiameterDiscoveryTest {
  private static final DiameterDiscovery PROTOCOL = new DiameterDiscovery();

  @Test
  void labelsNameTheLowestPairAndTheLastLevel() {
    assertEquals(
        List.of("00", "01", "11", "10", "01"), PROTOCOL.label(Generators.cycle(5)).labels());
    assertEquals("passes the count on", PROTOCOL.explain("01"));
  }

  @Test
  void eachLevelLearnsItsNumberAtTheEndOfItsPhase() {
    Result result = Simulation.of(PROTOCOL, Generators.path(4)).run();
    assertEquals(
        List.of(
            new Fact("level", 0, 0),
            new Fact("level", 1, 4),
            new Fact("level", 2, 10),
            new Fact("level", 3, 16)),
        result.outcome().nodes().stream().flatMap(node -> node.facts().stream()).toList());
    assertEquals(List.of(16L, 18L), List.copyOf(result.roundsByProcedure().values()));
    assertEquals(34, PROTOCOL.roundBound(4, 2, 3));
  }

  @Test
  void theClosedFormIsTheSumOfWaveLengths() {
    long sum = 0;
    for (int level = 1; level < 3000; level++) {
      sum += 2 * Integer.toBinaryString(level).length() + 2;
      assertEquals(sum, new DiameterSchedule().countEnd(level));
    }
  }

  @Test
  void aLoneNodeOutputsInRoundSix() {
    assertEquals(6, Simulation.of(PROTOCOL, Generators.path(1)).run().rounds());
  }
}
