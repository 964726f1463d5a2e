/**
 * A proof search for contracts over nested array reads, such as {@code turn[order[t]]}.
 *
 * <p>KeY tries every index in a goal on every quantifier, which never ends on such contracts. This
 * search works out which few instances close a goal, and has KeY apply those. It only chooses among
 * KeY's rules: a mistake here can leave a proof open, but cannot close one.
 */
package shortwave.prover.cells;
