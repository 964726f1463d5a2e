package shortwave.lowerbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shortwave.core.Network;

class AdversaryTest {
  private static final LabelingScheme ANSWER = BuiltInSchemes.all().get("answer");

  private static LabelingScheme constant(String label) {
    return tree -> Collections.nCopies(tree.size(), label);
  }

  @Test
  void defeatsTheSchemeOfTheManual() {
    LabelingScheme degreeParity =
        tree -> IntStream.range(0, tree.size()).mapToObj(v -> "" + tree.degree(v) % 2).toList();
    Adversary.Pair pair = Adversary.attack(degreeParity, 100).orElseThrow();
    assertEquals(50, pair.smaller().hubLeaves());
    assertEquals(52, pair.larger().hubLeaves());
    Algorithm algorithm = Algorithm.seeded(1);
    History history = pair.smaller().rootHistory(algorithm, 500);
    assertEquals(history, pair.larger().rootHistory(algorithm, 500));
    assertNotEquals(history, LabeledTree.of(100, 51, degreeParity).rootHistory(algorithm, 500));
  }

  @Test
  void findsNoPairForSchemesThatWork() {
    BuiltInSchemes.all()
        .forEach(
            (name, scheme) -> {
              for (int degree : new int[] {1, 2, 3, 4, 7, 8, 33, 64}) {
                assertEquals(Optional.empty(), Adversary.attack(scheme, degree), name);
              }
              assertFalse(HistoryChecks.adversaryWins(scheme, 9, Algorithm.seeded(1), 5));
            });
  }

  @Test
  void defeatsEveryBuiltInSchemeOnceItIsCut() {
    for (LabelingScheme scheme : BuiltInSchemes.all().values()) {
      assertTrue(HistoryChecks.adversaryWins(scheme.cutTo(3), 64, Algorithm.seeded(1), 50));
    }
  }

  @Test
  void theLowBitsOfTheAnswerFailExactlyWhenTheyWrapAround() {
    assertEquals(Optional.empty(), Adversary.attack(ANSWER.cutTo(3), 16));
    Adversary.Pair pair = Adversary.attack(ANSWER.cutTo(3), 17).orElseThrow();
    assertEquals(8, pair.larger().size() - pair.smaller().size());
  }

  @Test
  void theTreesHaveThePapersShape() {
    LabeledTree tree = new LabeledTree(3, 2, List.of("", "0", "1", "00", "01", "10"));
    Network network = tree.network();
    assertEquals(
        List.of(3, 3, 1, 1, 1, 1), IntStream.range(0, 6).mapToObj(network::degree).toList());
    assertEquals(List.of("1", "00"), tree.rootLeafLabels());
    assertEquals(List.of("01", "10"), tree.hubLeafLabels());
    assertThrows(IllegalArgumentException.class, () -> new LabeledTree(4, 1, tree.labels()));
  }

  @Test
  void faultySchemesAreNamedAsSuch() {
    assertEquals("1 labels for 7 nodes", refusal(tree -> List.of("0"), 4));
    assertEquals("the label of node 0 is not a bit string", refusal(constant("2"), 4));
    assertEquals("the maximum degree must be at least 1", refusal(constant(""), 0));
    AtomicInteger calls = new AtomicInteger();
    LabelingScheme fickle = tree -> constant(calls.incrementAndGet() > 2 ? "1" : "0").label(tree);
    assertEquals("the scheme labeled T_2 in two ways", refusal(fickle, 4));
    assertThrows(IllegalArgumentException.class, () -> ANSWER.cutTo(-1));
  }

  private static String refusal(LabelingScheme scheme, int maxDegree) {
    return assertThrows(IllegalArgumentException.class, () -> Adversary.attack(scheme, maxDegree))
        .getMessage();
  }
}
