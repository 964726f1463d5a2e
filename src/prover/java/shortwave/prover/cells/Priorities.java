package shortwave.prover.cells;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.label.ParameterlessTermLabel;
import de.uka.ilkd.key.logic.op.ProgramVariable;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.RuleSet;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.strategy.NumberRuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCostCollector;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.TopRuleAppCost;
import de.uka.ilkd.key.strategy.feature.MutableState;
import java.util.Map;
import java.util.Set;
import org.key_project.logic.Name;

/**
 * KeY's strategy, except under quantifiers. There it traces reads back to the heap that last wrote
 * them, so that an untouched invariant matches itself, and it leaves arithmetic alone.
 */
record Priorities(Strategy key) implements Strategy {
  /** Costs on KeY's scale, on which simplification is -4500 and a step of the program -100. */
  private static final long READ = -4000;

  private static final long SPLIT = 100;

  private static final Map<String, Long> COSTS =
      Map.of(
          "selectCreatedOfAnonAsFormula", -4400L,
          "selectCreatedOfAnonAsFormulaEQ", -4400L,
          "andRight", -4200L,
          "allRight", -1000L);

  private static final Set<String> READS =
      Set.of(
          "selectOfStore",
          "selectOfStoreEQ",
          "selectOfCreate",
          "selectOfCreateEQ",
          "selectOfAnon",
          "selectOfAnonEQ",
          "selectOfMemset",
          "selectOfMemsetEQ");

  static boolean isRead(RuleApp app) {
    return READS.contains(app.rule().name().toString());
  }

  @Override
  public RuleAppCost computeCost(RuleApp app, PosInOccurrence at, Goal goal, MutableState state) {
    if (app.rule() instanceof Taclet taclet && at != null) {
      Long cost = COSTS.get(taclet.name().toString());
      boolean quantified = !at.subTerm().freeVars().isEmpty();
      if (cost != null && !at.subTerm().containsJavaBlockRecursive()) {
        return NumberRuleAppCost.create(goal.getTime() + cost);
      } else if (quantified && isRead(app) && isReady(at.subTerm())) {
        return NumberRuleAppCost.create(goal.getTime() + READ);
      }
      for (RuleSet set : taclet.getRuleSets()) {
        if (isBarred(set.name().toString(), quantified)) {
          return TopRuleAppCost.INSTANCE;
        } else if (set.name().toString().equals("beta")) {
          return NumberRuleAppCost.create(goal.getTime() + SPLIT);
        }
      }
    }
    return key.computeCost(app, at, goal, state);
  }

  /** Tracing a read copies its array and index, so those are traced first. */
  private static boolean isReady(Term read) {
    return !read.sub(1).containsLabel(ParameterlessTermLabel.SELECT_SKOLEM_LABEL)
        && isTraced(read.sub(1))
        && isTraced(read.sub(2));
  }

  private static boolean isTraced(Term term) {
    boolean pending =
        Table.name(term).endsWith("::select")
            && !(term.sub(0).op() instanceof ProgramVariable)
            && !term.sub(0).containsLabel(ParameterlessTermLabel.ANON_HEAP_LABEL);
    return !pending && term.subs().stream().allMatch(Priorities::isTraced);
  }

  /**
   * Ranking cuts takes KeY half of its time, and plain splits do as well. With its instantiation
   * off, it would also swap the halves of a union for ever.
   */
  private static boolean isBarred(String rules, boolean quantified) {
    return rules.equals("cut_direct")
        || rules.equals("cnf_setComm")
        || quantified && (rules.startsWith("polySimp") || rules.startsWith("inEqSimp"));
  }

  @Override
  public boolean isApprovedApp(RuleApp app, PosInOccurrence at, Goal goal) {
    return isRead(app) || key.isApprovedApp(app, at, goal);
  }

  @Override
  public void instantiateApp(RuleApp app, PosInOccurrence at, Goal goal, RuleAppCostCollector to) {
    key.instantiateApp(app, at, goal, to);
  }

  @Override
  public boolean isStopAtFirstNonCloseableGoal() {
    return true;
  }

  @Override
  public Name name() {
    return key.name();
  }
}
