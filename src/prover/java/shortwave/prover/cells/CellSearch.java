package shortwave.prover.cells;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IfThenElse;
import de.uka.ilkd.key.logic.op.UpdateApplication;
import de.uka.ilkd.key.logic.sort.ArraySort;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.strategy.Strategy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shortwave.prover.cells.Plan.Instance;

/** Runs KeY's rules depth first, and instantiates quantifiers by plan where KeY would branch. */
public final class CellSearch {
  /** A goal, and the instances and cuts that its branch has had. */
  private record Branch(Goal goal, Set<List<Term>> used) {}

  private final Services services;
  private final Deque<Branch> branches = new ArrayDeque<>();

  /** Prepares the search of a proof, with a strategy of KeY's that instantiates nothing. */
  public CellSearch(Proof proof, Strategy strategy) {
    services = proof.getServices();
    proof.setActiveStrategy(new Priorities(strategy));
    for (Goal goal : proof.openGoals()) {
      branches.push(new Branch(goal, new HashSet<>()));
    }
  }

  /** Searches until the proof has so many nodes, and returns the goal that is stuck, if one is. */
  public Optional<Goal> run(int nodes) {
    while (!branches.isEmpty() && !Thread.currentThread().isInterrupted()) {
      Branch branch = branches.pop();
      if (branch.goal().node().serialNr() >= nodes) {
        break;
      } else if (!branch.goal().node().isClosed() && !advance(branch)) {
        return Optional.of(branch.goal());
      }
    }
    return Optional.empty();
  }

  private boolean advance(Branch branch) {
    Goal goal = branch.goal();
    RuleApp app = goal.getRuleAppManager().next();
    if (app == null || splitsOnData(app, goal)) {
      List<Instance> instances = new Plan(goal, branch.used()).closing().orElse(List.of());
      if (instances.isEmpty() && app == null) {
        instances = new Plan(goal, branch.used()).guess();
      }
      if (!instances.isEmpty()) {
        instances.forEach(instance -> instantiate(branch, instance));
        branches.push(branch);
        return true;
      }
    }
    if (app == null) {
      return false;
    } else if (Priorities.isRead(app) || app.rule().name().toString().equals("pullOutSelect")) {
      app = aliasCut(branch).orElse(app);
    }
    var next = goal.apply(app);
    for (Goal child : next) {
      branches.push(
          new Branch(child, next.size() == 1 ? branch.used() : new HashSet<>(branch.used())));
    }
    return true;
  }

  private static boolean splitsOnData(RuleApp app, Goal goal) {
    return app instanceof TacletApp rule
        && rule.taclet().goalTemplates().size() > 1
        && !rule.taclet().name().toString().equals("andRight")
        && goal.sequent().asList().stream()
            .noneMatch(formula -> formula.formula().containsJavaBlockRecursive());
  }

  private void instantiate(Branch branch, Instance instance) {
    var at = instance.formula();
    var rule = rule(branch, at.isInAntec() ? "allLeft" : "exRight");
    TacletApp placed = rule.matchFind(at, services).setPosInOccurrence(at, services);
    branch.used().add(instance.key());
    branch.goal().apply(complete(placed, instance.value()));
  }

  private static NoPosTacletApp rule(Branch branch, String name) {
    return Optional.ofNullable(branch.goal().indexOfTaclets().lookup(name)).orElseThrow();
  }

  private TacletApp complete(TacletApp app, Term term) {
    return app.addCheckedInstantiation(
        app.uninstantiatedVars().iterator().next(), term, services, true);
  }

  /** Settles at once whether two arrays are one, before every read branches on it. */
  private Optional<RuleApp> aliasCut(Branch branch) {
    Set<Term> open = new LinkedHashSet<>();
    branch.goal().sequent().forEach(formula -> findAliases(formula.formula(), false, open));
    for (var formula : branch.goal().sequent()) {
      List<Term> sides = formula.formula().subs().toList();
      if (formula.formula().op() == Equality.EQUALS) {
        open.removeIf(alias -> sides.containsAll(alias.subs().toList()));
      }
    }
    for (Term alias : open) {
      if (branch.used().add(List.of(alias))) {
        return Optional.of(complete(rule(branch, "cut"), alias));
      }
    }
    return Optional.empty();
  }

  private static void findAliases(Term term, boolean inCondition, Set<Term> found) {
    if (inCondition
        && term.op() == Equality.EQUALS
        && term.freeVars().isEmpty()
        && term.subs().stream().allMatch(side -> side.sort() instanceof ArraySort)
        && !term.sub(0).equals(term.sub(1))) {
      found.add(term);
    } else if (!(term.op() instanceof UpdateApplication)) {
      for (int i = 0; i < term.arity(); i++) {
        boolean isCondition = i == 0 && term.op() == IfThenElse.IF_THEN_ELSE;
        findAliases(term.sub(i), inCondition || isCondition, found);
      }
    }
  }
}
