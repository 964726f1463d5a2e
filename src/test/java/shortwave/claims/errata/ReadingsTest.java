package shortwave.claims.errata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shortwave.Samples;
import shortwave.Simulation;
import shortwave.claims.errata.PrintedCompute.Reading;
import shortwave.core.Levels;
import shortwave.core.Network;
import shortwave.core.UpperSets;
import shortwave.graph.Generators;
import shortwave.graph.NetworkBuilder;
import shortwave.radio.Collision;
import shortwave.radio.Labeling;
import shortwave.radio.Message;
import shortwave.radio.Protocol;
import shortwave.radio.Stage;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeLayout;

/** Each variant follows the paper in one point only, and the side notes of the errata are true. */
class ReadingsTest {
  private static final Protocol REPAIRED = new SizeDiscovery();

  private static Recording without(Erratum erratum, Network network) {
    return Recording.of(Simulation.of(erratum.unrepaired().get(0), network));
  }

  private static Recording repaired(Network network) {
    return Recording.of(Simulation.of(REPAIRED, network));
  }

  @ParameterizedTest
  @CsvSource({
    "TAG_NOISE, 0-1 0-2 0-3",
    "STRAY_ZERO, 0-1 0-2 0-3 0-4 1-5 2-5 2-6 3-4 3-6 3-7 4-8 8-9",
    "LAST_FINISHER, 0-1 0-2 0-3 1-4 2-4 2-5",
    "ONE_NODE, 0-1 1-2 2-3",
    "DIAMETER_ECHO, 0-1 0-2 1-2"
  })
  void whereItsRepairIsIdleAVariantSendsTheSame(Erratum erratum, String edges) {
    Network network = NetworkBuilder.parse(edges);
    for (Unrepaired variant : erratum.variants()) {
      assertEquals(
          Recording.of(variant.repairedOn(network)).sent(),
          Recording.of(Simulation.of(variant, network)).sent());
    }
  }

  @Test
  void withoutSlotOffsetBothTagsShareTheFirstSlotOfEveryBlock() {
    List<Recording.Sent> tags = without(Erratum.SLOT_OFFSET, Generators.path(2)).sent("both");
    assertEquals(new Message("both", 1, 1, 1, 1, 1), tags.get(0).message());
    assertEquals(2 * 3, tags.get(1).round() - tags.get(0).round());
  }

  @Test
  void slotOffsetTwoNodesCanHoldTheCollisionTagAndTheWeightTagOfOneSlot() {
    Recording run = repaired(NetworkBuilder.parse("0-1 0-2 1-3"));
    assertEquals(List.of(1L, 1L), firstTag(run, "count", 1));
    assertEquals(List.of(1L, 1L, 1L), firstTag(run, "weight", 2));
  }

  private static List<Long> firstTag(Recording run, String kind, int node) {
    return run.sent(kind).stream()
        .filter(s -> s.node() == node)
        .findFirst()
        .orElseThrow()
        .message()
        .values();
  }

  @Test
  void withoutHeightWaitParameterLearningEndsInThePapersRound() {
    // m = 2 and h = 3, so t1 = 2 + 3 * 6 + 3 + 3 * 6.
    Recording run = without(Erratum.HEIGHT_WAIT, Generators.path(5));
    assertEquals(41, run.result().simulation().labeling().stages().get(3).last());
    assertEquals(2 + 3 * 6 + 1, run.sent("height").get(0).round());
  }

  @Test
  void withoutLastEchoTheFirstExtraPulseComesRightAfterTheDeadline() {
    Network triangle = Generators.complete(3);
    List<Recording.Sent> extra = new ArrayList<>(without(Erratum.LAST_ECHO, triangle).sent());
    extra.removeAll(repaired(triangle).sent());
    long t1 = REPAIRED.label(triangle).stages().get(3).last();
    assertEquals(
        List.of(t1 + 1, t1 + 3, t1 + 4),
        extra.stream().limit(3).map(Recording.Sent::round).toList());
  }

  @Test
  void withoutLastFinisherAMemberCanFinishAfterThePhasesDeadline() {
    NetworkBuilder comb = new NetworkBuilder();
    for (int i = 1; i <= 10; i++) {
      comb.edge(0, i).edge(i, 10 + i);
    }
    for (int i = 2; i <= 9; i++) {
      comb.edge(i, 9 + i);
    }
    Stage endWave = Erratum.LAST_FINISHER.unrepaired().get(0).label(comb.build()).stages().get(6);
    assertEquals("Wave(T)", endWave.activity());
    assertEquals(220, endWave.last());
    List<Recording.Sent> stops = repaired(comb.build()).sent("stop");
    assertEquals(236, stops.stream().filter(s -> s.node() == 9).findFirst().orElseThrow().round());
  }

  @Property(seed = "3", tries = 60)
  void withoutLastFinisherTheStagesAreStillThoseOfTheRun(
      @ForAll(supplier = Samples.class) Network network) {
    Simulation simulation = Simulation.of(Erratum.LAST_FINISHER.unrepaired().get(0), network);
    var result = simulation.run();
    assertTrue(!result.correct() || result.rounds() == simulation.labeling().plannedRounds());
  }

  @Property(seed = "4", tries = 150)
  void theMendedPseudocodeBuildsTheUpperSetsOfTheCore(
      @ForAll(supplier = Samples.class) Network network) {
    SizeLayout layout = new SizeLayout(network);
    Levels levels = layout.levels();
    UpperSets sets = layout.upperSets();
    for (int level = 0; level < levels.height(); level++) {
      PrintedCompute compute = new PrintedCompute(network, levels, Reading.MENDED);
      assertTrue(compute.computeSet(level));
      assertEquals(
          nodesOf(levels, level).stream()
              .filter(sets::isMember)
              .sorted(Comparator.comparingInt(sets::rank))
              .toList(),
          compute.members());
      nodesOf(levels, level + 1).forEach(u -> assertEquals(sets.id(u), compute.id(u)));
    }
  }

  private static List<Integer> nodesOf(Levels levels, int level) {
    return IntStream.range(0, levels.reached())
        .filter(v -> levels.level(v) == level)
        .boxed()
        .toList();
  }

  @Test
  void thePseudocodeLoopsEvenIfMembersStopBeingCandidates() {
    Network path = Erratum.COMPUTE_RECURSION.counterexample();
    Network sharedChild = NetworkBuilder.parse("0-1 0-2 0-3 1-4 2-4 2-5");
    assertEquals(Optional.empty(), ComputeRecursion.mishap(path, Reading.MEMBERS_LEAVE));
    assertEquals(
        1, ComputeRecursion.mishap(sharedChild, Reading.MEMBERS_LEAVE).orElseThrow().node());
    assertEquals(Optional.empty(), ComputeRecursion.mishap(sharedChild, Reading.MENDED));
  }

  @Test
  void blockWindowTheFirstMemberHearsACollisionInTheRoundBeforeItsBlock() {
    Network network = NetworkBuilder.parse("0-1 0-2 0-3 0-4 1-2 1-3 1-6 2-5");
    UpperSets sets = new SizeLayout(network).upperSets();
    assertTrue(sets.isMember(1) && sets.rank(1) < sets.rank(2));
    Recording run = repaired(network);
    long firstStop = run.sent("stop").get(0).round();
    long before = run.blocksAt(firstStop).orElseThrow().first() - 1;
    assertTrue(run.heard().contains(new Recording.Heard(before, 1, Collision.COLLISION)));
  }

  @Test
  void heightPathADetourBreaksTheTriangle() {
    Network triangle = Generators.complete(3);
    List<String> labels = new ArrayList<>(REPAIRED.label(triangle).labels());
    assertTrue(SizeLabels.has(labels.get(1), SizeLabels.DEEPEST));
    labels.set(2, SizeLabels.withMarker(labels.get(2), SizeLabels.HEIGHT_RELAY, true));
    assertFalse(Simulation.of(REPAIRED, triangle, new Labeling(labels, List.of())).run().correct());
  }
}
