package shortwave.prover.cells;

import de.uka.ilkd.key.logic.Term;
import java.util.Optional;

/** An array as it is in one heap. */
record Table(Term heap, Term array) {
  /** Returns the table that a term reads, if it is an array read. */
  static Optional<Table> readBy(Term term) {
    return name(term).endsWith("::select") && name(term.sub(2)).equals("arr")
        ? Optional.of(new Table(term.sub(0), term.sub(1)))
        : Optional.empty();
  }

  static Term indexOf(Term read) {
    return read.sub(2).sub(0);
  }

  static String name(Term term) {
    return term.op().name().toString();
  }
}
