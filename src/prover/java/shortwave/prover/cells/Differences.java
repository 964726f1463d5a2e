package shortwave.prover.cells;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.prover.cells.Claim.Bound;

/** The best known bound on the difference of any two integers, with the premises it rests on. */
final class Differences {
  private static final long UNBOUNDED = Long.MAX_VALUE / 4;

  private record Change(int left, int right, long most, BitSet why) {}

  private final long[][] most;
  private final BitSet[][] why;
  private final Deque<Change> trail = new ArrayDeque<>();

  Differences(int size) {
    most = new long[size][size];
    why = new BitSet[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(most[i], UNBOUNDED);
      Arrays.fill(why[i], new BitSet());
      most[i][i] = 0;
    }
  }

  static BitSet union(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.or(second);
    return both;
  }

  /** Returns the premises that imply a bound, or null if none are known to. */
  @Nullable BitSet proof(Bound bound) {
    return most[bound.left()][bound.right()] <= bound.most()
        ? why[bound.left()][bound.right()]
        : null;
  }

  /** Adds a bound whose negation has no proof, and all that follows by transitivity. */
  void add(Bound bound, BitSet premises) {
    int left = bound.left();
    int right = bound.right();
    int[] ends =
        IntStream.range(0, most.length)
            .filter(j -> most[right][j] < UNBOUNDED)
            .filter(j -> bound.most() + most[right][j] < most[left][j])
            .toArray();
    for (int i = 0; i < most.length; i++) {
      long toRight = most[i][left] + bound.most();
      if (most[i][left] < UNBOUNDED && toRight < most[i][right]) {
        BitSet start = union(why[i][left], premises);
        for (int j : ends) {
          if (toRight + most[right][j] < most[i][j]) {
            trail.push(new Change(i, j, most[i][j], why[i][j]));
            most[i][j] = toRight + most[right][j];
            why[i][j] = union(start, why[right][j]);
          }
        }
      }
    }
  }

  /** Returns a number that grows with each improved bound. */
  int version() {
    return trail.size();
  }

  void revertTo(int version) {
    while (trail.size() > version) {
      Change change = trail.pop();
      most[change.left()][change.right()] = change.most();
      why[change.left()][change.right()] = change.why();
    }
  }
}
