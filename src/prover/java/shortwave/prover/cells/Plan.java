package shortwave.prover.cells;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.proof.Goal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shortwave.prover.cells.Refutation.Fact;

/** The instances of a goal's quantifiers that close it. A read of a[i] suggests i for a[x]. */
final class Plan {
  private static final int MOST_ROUNDS = 4;
  private static final int MOST_INSTANCES = 1200;
  private static final int DEEPEST_GUESS = 8;

  /** A value for the outermost variable of a formula in the goal. */
  record Instance(PosInOccurrence formula, Term value) {
    List<Term> key() {
      return List.of(formula.subTerm(), value);
    }
  }

  private final Set<List<Term>> used;
  private final Translation translation;
  private final List<PosInOccurrence> quantifiers = new ArrayList<>();
  private final List<Fact> facts = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private final Set<Term> bodies = new HashSet<>();

  /** Starts a plan that leaves out the instances whose keys are in a set. */
  Plan(Goal goal, Set<List<Term>> used) {
    this.used = used;
    translation = new Translation(goal.proof().getServices());
    for (boolean assumed : new boolean[] {false, true}) {
      var side = assumed ? goal.sequent().antecedent() : goal.sequent().succedent();
      for (SequentFormula formula : side) {
        if (isUniversal(formula.formula(), assumed)) {
          quantifiers.add(new PosInOccurrence(formula, PosInTerm.getTopLevel(), assumed));
        } else {
          facts.add(new Fact(translation.of(formula.formula(), assumed), new BitSet()));
        }
      }
    }
  }

  /** Returns those instances of a refutation that KeY can take now, if it finds a refutation. */
  Optional<List<Instance>> closing() {
    for (int round = 0; ; round++) {
      List<Fact> all = new ArrayList<>(facts);
      translation.definitions().forEach(claim -> all.add(new Fact(claim, new BitSet())));
      BitSet premises = translation.refutation().refute(all, instances.size());
      if (premises != null) {
        return Optional.of(takeable(premises.stream().mapToObj(instances::get).toList()));
      } else if (round == MOST_ROUNDS || !grow()) {
        return Optional.empty();
      }
    }
  }

  /** Returns the simplest instances that are left: a guess, for goals beyond differences. */
  List<Instance> guess() {
    grow();
    List<Instance> all = takeable(instances);
    int least = all.stream().mapToInt(i -> i.value().depth()).reduce(DEEPEST_GUESS, Math::min);
    return all.stream().filter(i -> i.value().depth() == least).toList();
  }

  private static List<Instance> takeable(List<Instance> chosen) {
    return chosen.stream().filter(i -> i.value().freeVars().isEmpty()).distinct().toList();
  }

  private static boolean isUniversal(Term formula, boolean assumed) {
    return formula.op() == (assumed ? Quantifier.ALL : Quantifier.EX);
  }

  /** Adds the instances that the reads so far suggest, and tells whether there were any. */
  private boolean grow() {
    Map<Term, Instance> found = new LinkedHashMap<>();
    for (PosInOccurrence formula : quantifiers) {
      for (Term value : values(formula.subTerm())) {
        Instance instance = new Instance(formula, value);
        if (!used.contains(instance.key())) {
          expand(translation.instance(formula.subTerm(), value), instance, found);
        }
      }
    }
    if (found.isEmpty() || instances.size() + found.size() > MOST_INSTANCES) {
      return false;
    }
    found.forEach(
        (body, instance) -> {
          BitSet why = new BitSet();
          why.set(instances.size());
          instances.add(instance);
          facts.add(new Fact(translation.of(body, instance.formula().isInAntec()), why));
        });
    return true;
  }

  private void expand(Term body, Instance instance, Map<Term, Instance> found) {
    if (isUniversal(body, instance.formula().isInAntec())) {
      values(body).forEach(value -> expand(translation.instance(body, value), instance, found));
    } else if (bodies.add(body)) {
      found.put(body, instance);
    }
  }

  /** A table that is also read at a[x + 1] or a[b[x]] would feed itself, so it is a last resort. */
  private Set<Term> values(Term quantified) {
    Set<Table> plain = new LinkedHashSet<>();
    Set<Table> feeding = new HashSet<>();
    findReads(quantified.sub(0), quantified.varsBoundHere(0).get(0), plain, feeding);
    boolean lastResort = feeding.containsAll(plain);
    Set<Term> values = new LinkedHashSet<>();
    for (Table table : plain) {
      if (lastResort) {
        values.addAll(translation.unshiftedIndices(table));
      } else if (!feeding.contains(table)) {
        values.addAll(translation.indices(table));
      }
    }
    return values;
  }

  private static void findReads(
      Term term, QuantifiableVariable variable, Set<Table> plain, Set<Table> feeding) {
    if (term.freeVars().contains(variable)) {
      Table.readBy(term)
          .ifPresent(table -> (Table.indexOf(term).op() == variable ? plain : feeding).add(table));
      term.subs().forEach(sub -> findReads(sub, variable, plain, feeding));
    }
  }
}
