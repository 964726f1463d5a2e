package shortwave.prover.cells;

import static shortwave.prover.cells.Claim.all;
import static shortwave.prover.cells.Claim.any;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.op.AbstractTermTransformer;
import de.uka.ilkd.key.logic.op.LogicVariable;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.key_project.util.collection.ImmutableArray;
import shortwave.prover.cells.Claim.Bound;
import shortwave.prover.cells.Refutation.Congruence;

/** Weakens KeY's formulas to claims. Whatever is not a difference becomes an unknown integer. */
final class Translation {
  /** Larger constants count as unknown, so that sums of bounds stay within a long. */
  private static final int CONSTANT_BITS = 40;

  /** An unknown integer plus a constant. */
  private record Offset(int base, long constant) {}

  /** An array read: its index, in KeY's form, and the number of its value. */
  private record Cell(Term index, int value) {}

  private final Services services;
  private final Map<Object, Integer> numbers = new HashMap<>(Map.of(Map.of(), 0));
  private final Map<Table, Map<Offset, Cell>> tables = new LinkedHashMap<>();
  private final List<Claim> definitions = new ArrayList<>();
  private final List<Congruence> congruences = new ArrayList<>();

  Translation(Services services) {
    this.services = services;
  }

  /** Returns the indices at which all that was translated so far reads a table. */
  List<Term> indices(Table table) {
    return tables.getOrDefault(table, Map.of()).values().stream().map(Cell::index).toList();
  }

  /** Returns each i for which a table is read at i or at i + 1, where i has no constant part. */
  List<Term> unshiftedIndices(Table table) {
    Map<Offset, Cell> cells = tables.getOrDefault(table, Map.of());
    TermBuilder terms = services.getTermBuilder();
    List<Term> indices = new ArrayList<>();
    cells.forEach(
        (at, cell) -> {
          if (at.constant() == 0) {
            indices.add(cell.index());
          } else if (at.constant() == 1 && !cells.containsKey(new Offset(at.base(), 0))) {
            indices.add(terms.add(cell.index(), terms.zTerm(-1)));
          }
        });
    return indices;
  }

  /** Returns the claims that give conditional terms their values. */
  List<Claim> definitions() {
    return definitions;
  }

  Refutation refutation() {
    return new Refutation(numbers.size(), congruences);
  }

  /** Returns a claim that follows from a formula having a truth value. */
  Claim of(Term formula, boolean value) {
    return switch (Table.name(formula)) {
      case "true" -> value ? Claim.TRUE : Claim.FALSE;
      case "false" -> value ? Claim.FALSE : Claim.TRUE;
      case "not" -> of(formula.sub(0), !value);
      case "and" -> join(value, of(formula.sub(0), value), of(formula.sub(1), value));
      case "or" -> join(!value, of(formula.sub(0), value), of(formula.sub(1), value));
      case "imp" -> join(!value, of(formula.sub(0), !value), of(formula.sub(1), value));
      case "equiv" -> choice(formula, of(formula.sub(1), value), of(formula.sub(1), !value));
      case "if-then-else" -> choice(formula, of(formula.sub(1), value), of(formula.sub(2), value));
      case "all" -> value ? Claim.TRUE : witness(formula, false);
      case "exists" -> value ? witness(formula, true) : Claim.TRUE;
      case "leq" -> atMost(formula.sub(0), formula.sub(1), 0, value);
      case "lt" -> atMost(formula.sub(0), formula.sub(1), -1, value);
      case "geq" -> atMost(formula.sub(1), formula.sub(0), 0, value);
      case "gt" -> atMost(formula.sub(1), formula.sub(0), -1, value);
      case "equals" -> equal(formula.sub(0), formula.sub(1), value);
      default -> {
        Bound holds = new Bound(number(formula), 0, 0);
        yield value ? holds : holds.negated();
      }
    };
  }

  /** Returns the body of a quantified formula for one value of its variable. */
  Term instance(Term quantified, Term value) {
    return replace(quantified.sub(0), quantified.varsBoundHere(0).get(0), value);
  }

  private Term replace(Term term, QuantifiableVariable variable, Term value) {
    if (!term.freeVars().contains(variable)) {
      return term;
    } else if (term.op() == variable) {
      return value;
    }
    Term[] subs = term.subs().stream().map(s -> replace(s, variable, value)).toArray(Term[]::new);
    return services
        .getTermFactory()
        .createTerm(term.op(), subs, term.boundVars(), new ImmutableArray<>());
  }

  /** A free variable stands in for the constant that KeY will introduce. */
  private Claim witness(Term quantified, boolean value) {
    QuantifiableVariable bound = quantified.varsBoundHere(0).get(0);
    Term standIn = services.getTermBuilder().var(new LogicVariable(bound.name(), bound.sort()));
    return of(instance(quantified, standIn), value);
  }

  private static Claim join(boolean both, Claim first, Claim second) {
    return both ? all(first, second) : any(first, second);
  }

  private Claim choice(Term conditional, Claim then, Claim otherwise) {
    Term condition = conditional.sub(0);
    return any(all(of(condition, true), then), all(of(condition, false), otherwise));
  }

  private Claim equal(Term left, Term right, boolean value) {
    if (!left.sort().extendsTrans(services.getTypeConverter().getIntegerLDT().targetSort())) {
      Bound holds = new Bound(number(List.of(left, right)), 0, 0);
      return value ? holds : holds.negated();
    }
    return join(value, atMost(left, right, 0, value), atMost(right, left, 0, value));
  }

  private static Claim equal(Offset left, Offset right) {
    long gap = right.constant() - left.constant();
    return all(
        new Bound(left.base(), right.base(), gap), new Bound(right.base(), left.base(), -gap));
  }

  private Claim atMost(Term left, Term right, long slack, boolean value) {
    Map<Integer, Long> plus = new HashMap<>();
    long constant = add(left, 1, plus) + add(right, -1, plus);
    Map<Integer, Long> minus = new HashMap<>();
    plus.forEach((number, factor) -> minus.put(number, -factor));
    Bound bound = new Bound(sumOfPositive(plus), sumOfPositive(minus), slack - constant);
    return value ? bound : bound.negated();
  }

  private int sumOfPositive(Map<Integer, Long> factors) {
    factors.values().removeIf(factor -> factor <= 0);
    return sum(factors);
  }

  private int sum(Map<Integer, Long> factors) {
    boolean single = factors.size() == 1 && factors.containsValue(1L);
    return single ? factors.keySet().iterator().next() : number(factors);
  }

  private Offset offset(Term term) {
    Map<Integer, Long> factors = new HashMap<>();
    long constant = add(term, 1, factors);
    return new Offset(sum(factors), constant);
  }

  /** Adds a multiple of a term to a linear form, and returns its constant part. */
  private long add(Term term, long factor, Map<Integer, Long> factors) {
    String name = Table.name(term);
    if (isSmallLiteral(term)) {
      return factor * literal(term).longValue();
    } else if (name.equals("add") || name.equals("sub")) {
      return add(term.sub(0), factor, factors)
          + add(term.sub(1), name.equals("add") ? factor : -factor, factors);
    } else if (name.equals("neg")) {
      return add(term.sub(0), -factor, factors);
    } else if (name.equals("mul") && isSmallLiteral(term.sub(1))) {
      return add(term.sub(0), factor * literal(term.sub(1)).longValue(), factors);
    }
    factors.merge(unknown(term), factor, Long::sum);
    return 0;
  }

  private boolean isSmallLiteral(Term term) {
    return Table.name(term).equals("Z") && literal(term).bitLength() <= CONSTANT_BITS;
  }

  private BigInteger literal(Term term) {
    return new BigInteger(AbstractTermTransformer.convertToDecimalString(term, services));
  }

  private int unknown(Term term) {
    if (Table.name(term).equals("if-then-else") && !numbers.containsKey(term)) {
      Offset self = new Offset(number(term), 0);
      definitions.add(
          choice(term, equal(self, offset(term.sub(1))), equal(self, offset(term.sub(2)))));
    }
    return Table.readBy(term)
        .map(table -> read(table, Table.indexOf(term)))
        .orElseGet(() -> number(term));
  }

  private int read(Table table, Term index) {
    Offset at = offset(index);
    int value = number(List.of(table, at));
    Map<Offset, Cell> cells = tables.computeIfAbsent(table, unseen -> new LinkedHashMap<>());
    if (!cells.containsKey(at)) {
      cells.forEach(
          (other, cell) ->
              congruences.add(
                  new Congruence(
                      equal(at, other), equal(new Offset(value, 0), new Offset(cell.value(), 0)))));
      cells.put(at, new Cell(index, value));
    }
    return value;
  }

  private int number(Object unknown) {
    return numbers.computeIfAbsent(unknown, unseen -> numbers.size());
  }
}
