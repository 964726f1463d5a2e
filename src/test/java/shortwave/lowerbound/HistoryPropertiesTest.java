package shortwave.lowerbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shortwave.lowerbound.LabeledTree.HUB;
import static shortwave.lowerbound.LabeledTree.ROOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import shortwave.core.Network;
import shortwave.graph.Generators;
import shortwave.graph.NetworkBuilder;
import shortwave.lowerbound.History.Event;
import shortwave.lowerbound.HistoryChecks.Part;

/** The lemmas and the corollary on random labelings and algorithms, and controls that must fail. */
@PropertyDefaults(tries = 150, edgeCases = EdgeCasesMode.NONE)
@StatisticsReport(StatisticsReportMode.OFF)
class HistoryPropertiesTest {
  private static final int ROUNDS = 12;

  @Provide
  Arbitrary<LabeledTree> trees() {
    Arbitrary<String> labels = Arbitraries.of("", "0", "1", "00", "11");
    return Arbitraries.integers()
        .between(3, 10)
        .flatMap(
            degree ->
                Combinators.combine(
                        Arbitraries.integers().between(degree / 2, degree - 1),
                        labels.list().ofSize(2 * degree))
                    .as((i, all) -> new LabeledTree(degree, i, all.subList(0, degree + 1 + i))));
  }

  @Provide
  Arbitrary<Algorithm> algorithms() {
    return Arbitraries.longs().map(Algorithm::seeded);
  }

  @Property(seed = "1")
  void siblingsHaveEqualHistoriesExactlyWhenTheirLabelsAreEqual(
      @ForAll("trees") LabeledTree tree, @ForAll("algorithms") Algorithm algorithm) {
    assertTrue(
        HistoryChecks.siblingsFollowLabels(tree.network(), tree.labels(), algorithm, ROUNDS));
    coverEvents(tree, algorithm);
    cover("equal siblings", repeats(tree.rootLeafLabels()) && repeats(tree.hubLeafLabels()));
    cover("unequal siblings", Set.copyOf(tree.hubLeafLabels()).size() > 1);
  }

  @Property(seed = "2")
  void equalPatternsGiveAllFourStatements(
      @ForAll("trees") LabeledTree tree,
      @ForAll("algorithms") Algorithm algorithm,
      @ForAll long seed) {
    LabeledTree other = RandomTrees.withSamePattern(tree, Pattern.CAP, new Random(seed));
    assertEquals(Pattern.of(tree), Pattern.of(other));
    assertEquals(Set.of(), HistoryChecks.differences(tree, other, algorithm, ROUNDS));
    coverEvents(tree, algorithm);
    cover("sizes differ", tree.size() != other.size());
  }

  @Property(seed = "3", tries = 60)
  void theRootHasAtMostAsManyHistoriesAsPatterns(
      @ForAll("trees") LabeledTree tree,
      @ForAll("algorithms") Algorithm algorithm,
      @ForAll long seed) {
    List<LabeledTree> trees =
        Stream.of(tree, relabel(tree, HUB, "01"))
            .flatMap(first -> RandomTrees.family(first, Pattern.CAP, new Random(seed)))
            .toList();
    assertTrue(HistoryChecks.historiesAtMostPatterns(trees, Pattern.CAP, algorithm, ROUNDS));
    coverEvents(tree, algorithm);
    cover(
        "the bound is met",
        trees.stream().map(each -> each.rootHistory(algorithm, ROUNDS)).distinct().count() == 2);
  }

  @Property(seed = "4")
  void siblingsFollowTheirLabelsInAnyTree(
      @ForAll @IntRange(min = 3, max = 40) int size,
      @ForAll("algorithms") Algorithm algorithm,
      @ForAll long seed) {
    Network tree = Generators.randomTree(size, seed);
    List<String> labels = RandomTrees.scheme(1, seed).label(tree);
    assertTrue(HistoryChecks.siblingsFollowLabels(tree, labels, algorithm, ROUNDS));
    cover("equal siblings", leafWithTwin(tree, labels) >= 0);
  }

  @Property(seed = "5")
  void aThirdLeafWithTheSameLabelChangesNoHistory(
      @ForAll @IntRange(min = 20, max = 60) int size,
      @ForAll("algorithms") Algorithm algorithm,
      @ForAll long seed) {
    Network tree = Generators.randomTree(size, seed);
    List<String> labels = RandomTrees.scheme(1, seed).label(tree);
    int leaf = leafWithTwin(tree, labels);
    Assume.that(leaf >= 0);
    assertCopyChangesNoHistory(tree, labels, leaf, algorithm);
  }

  @Property(seed = "6", shrinking = ShrinkingMode.OFF)
  @PerProperty(MustBeRefuted.class)
  void controlASecondLeafWithTheSameLabelChangesNoHistory(
      @ForAll("trees") LabeledTree tree, @ForAll("algorithms") Algorithm algorithm) {
    assertCopyChangesNoHistory(tree.network(), tree.labels(), tree.size() - 1, algorithm);
  }

  @Property(seed = "7", shrinking = ShrinkingMode.OFF)
  @PerProperty(MustBeRefuted.class)
  void controlCountingToOneFixesTheRoot(
      @ForAll("trees") LabeledTree tree,
      @ForAll("algorithms") Algorithm algorithm,
      @ForAll long seed) {
    LabeledTree other = RandomTrees.withSamePattern(tree, 1, new Random(seed));
    Assume.that(Pattern.of(tree, 1).equals(Pattern.of(other, 1)));
    assertFalse(HistoryChecks.differences(tree, other, algorithm, ROUNDS).contains(Part.ROOTS));
  }

  @Property(seed = "8", shrinking = ShrinkingMode.OFF)
  @PerProperty(MustBeRefuted.class)
  void controlCountingToOneBoundsTheHistories(
      @ForAll("trees") LabeledTree tree,
      @ForAll("algorithms") Algorithm algorithm,
      @ForAll long seed) {
    List<LabeledTree> trees = RandomTrees.family(tree, 1, new Random(seed)).toList();
    assertTrue(HistoryChecks.historiesAtMostPatterns(trees, 1, algorithm, ROUNDS));
  }

  @Property(seed = "9", shrinking = ShrinkingMode.OFF)
  @PerProperty(MustBeRefuted.class)
  void controlOneOfTheFourStatementsSurvivesADifferentLabel(
      @ForAll("trees") LabeledTree tree, @ForAll("algorithms") Algorithm algorithm) {
    LabeledTree other = relabel(tree, tree.size() - 1, "01");
    assertTrue(HistoryChecks.differences(tree, other, algorithm, ROUNDS).size() < 4);
  }

  /** An algorithm that tosses coins can tell equal siblings apart, and the check must see it. */
  @Property(seed = "10", shrinking = ShrinkingMode.OFF)
  @PerProperty(MustBeRefuted.class)
  void controlSiblingsAgreeWhenActionsDependOnMoreThanTheHistory(
      @ForAll("trees") LabeledTree tree, @ForAll long seed) {
    Random coin = new Random(seed);
    Algorithm cheat = history -> coin.nextBoolean();
    assertTrue(HistoryChecks.siblingsFollowLabels(tree.network(), tree.labels(), cheat, ROUNDS));
  }

  @Property(seed = "11", shrinking = ShrinkingMode.OFF)
  @PerProperty(MustBeRefuted.class)
  void controlSiblingsAgreeWhateverTheirLabels(
      @ForAll("trees") LabeledTree tree, @ForAll("algorithms") Algorithm algorithm) {
    Run run = tree.start(algorithm).after(ROUNDS);
    assertEquals(run.history(2), run.history(3));
  }

  private static void assertCopyChangesNoHistory(
      Network tree, List<String> labels, int leaf, Algorithm algorithm) {
    int copy = tree.size();
    Network grown =
        NetworkBuilder.parse(
            NetworkBuilder.format(tree) + " " + tree.neighbour(leaf, 0) + "-" + copy);
    List<String> grownLabels = Stream.concat(labels.stream(), Stream.of(labels.get(leaf))).toList();
    Run before = Run.start(tree, labels, algorithm).after(ROUNDS);
    Run after = Run.start(grown, grownLabels, algorithm).after(ROUNDS);
    for (int v = 0; v < copy; v++) {
      assertEquals(before.history(v), after.history(v));
    }
  }

  private static int leafWithTwin(Network tree, List<String> labels) {
    for (int u = 0; u < tree.size(); u++) {
      for (int v = 0; v < u; v++) {
        if (HistoryChecks.areSiblingLeaves(tree, u, v) && labels.get(u).equals(labels.get(v))) {
          return u;
        }
      }
    }
    return -1;
  }

  private static LabeledTree relabel(LabeledTree tree, int node, String label) {
    List<String> labels = new ArrayList<>(tree.labels());
    labels.set(node, label);
    return new LabeledTree(tree.maxDegree(), tree.hubLeaves(), labels);
  }

  private static boolean repeats(List<String> labels) {
    return Set.copyOf(labels).size() < labels.size();
  }

  /** Only rounds in which the node listens count, since a transmitter records silence too. */
  private static void coverEvents(LabeledTree tree, Algorithm algorithm) {
    Run run = tree.start(algorithm).after(ROUNDS);
    for (int node : List.of(ROOT, HUB)) {
      List<Event> heard =
          Stream.iterate(run.history(node), now -> now.round() > 0, now -> now.before().get())
              .filter(now -> !algorithm.transmits(now.before().get()))
              .map(History::event)
              .toList();
      for (Event event : List.of(Event.MESSAGE, Event.COLLISION, Event.SILENCE)) {
        cover("node " + node + " hears " + event, heard.contains(event));
      }
    }
  }

  private static void cover(String situation, boolean occurs) {
    Statistics.label(situation)
        .collect(occurs)
        .coverage(checker -> checker.check(true).percentage(share -> share >= 20));
  }
}
