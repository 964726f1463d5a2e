package shortwave.core;

/**
 * The pulse code of a positive integer: its binary digits from the most significant, 1 as {@code
 * 10} and 0 as {@code 00}, and then {@code 11}. A pulse is {@code true}.
 */
public final class Wave {
  /** What {@link #decode} returns for a string that is not a codeword. */
  public static final long REJECTED = -1L;

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Wave() {}

  /**
   * Returns the length of a codeword.
   *
   * @param x a positive integer
   * @return twice its number of digits, plus two
   * @throws IllegalArgumentException if {@code x} is not positive
   */
  /*@ public normal_behavior
    @   requires x >= 1;
    @   ensures \result == 2 * Bits.bits(x) + 2 && \result >= 4;
    @   assignable \nothing;
    @ also public exceptional_behavior
    @   requires x < 1;
    @   signals_only IllegalArgumentException;
    @   assignable \nothing;
    @*/
  public static int length(long x) {
    if (x < 1) {
      throw new IllegalArgumentException("a wave carries a positive integer");
    }
    return 2 * Bits.length(x) + 2;
  }

  /**
   * Returns the codeword of an integer.
   *
   * @param x a positive integer
   * @return a new array of {@code length(x)} entries
   * @throws IllegalArgumentException if {@code x} is not positive
   */
  /*@ public normal_behavior
    @   requires x >= 1;
    @   ensures \fresh(\result) && \result.length == 2 * Bits.bits(x) + 2;
    @   ensures \result.length >= 4 && \result.length % 2 == 0
    @       && Bits.shifted(x, \result.length / 2 - 2) == 1
    @       && \result[\result.length - 2] && \result[\result.length - 1]
    @       && (\forall \bigint i; 0 <= i && i <= \result.length / 2 - 2;
    @           Bits.digit(x, i)
    @           ? \result[\result.length - 4 - 2 * i] && !\result[\result.length - 3 - 2 * i]
    @           : !\result[\result.length - 4 - 2 * i] && !\result[\result.length - 3 - 2 * i]);
    @   ensures (\forall \bigint j, k; 0 <= j && j < k && k <= j + 1 && k < \result.length - 1;
    @       !(\result[j] && \result[k]));
    @   assignable \nothing;
    @ also public exceptional_behavior
    @   requires x < 1;
    @   signals_only IllegalArgumentException;
    @   assignable \nothing;
    @*/
  @SuppressWarnings("index:array.length.negative") // a positive x has a digit
  public static boolean[] encode(long x) {
    if (x < 1) {
      throw new IllegalArgumentException("a wave carries a positive integer");
    }
    int top = Bits.length(x) - 1;
    boolean[] word = new boolean[2 * top + 4];
    write(word, top, x);
    return word;
  }

  /*@ private normal_behavior
    @   requires x >= 1 && top >= 0 && word.length == 2 * top + 4;
    @   ensures word[2 * top + 2] && word[2 * top + 3];
    @   ensures (\forall \bigint i; 0 <= i && i <= top;
    @       Bits.digit(x, i) ? word[2 * (top - i)] && !word[2 * (top - i) + 1]
    @           : !word[2 * (top - i)] && !word[2 * (top - i) + 1]);
    @   ensures (\forall \bigint j, k; 0 <= j && j < k && k <= j + 1 && k < 2 * top + 3;
    @       !(word[j] && word[k]));
    @   assignable word[*];
    @*/
  @SuppressWarnings("index:array.access.unsafe") // the contract ties the length to top
  private static void write(boolean[] word, int top, long x) {
    word[2 * top + 2] = true;
    word[2 * top + 3] = true;
    /*@ loop_invariant 0 <= place && place <= top + 1 && word[2 * top + 2] && word[2 * top + 3];
      @ loop_invariant (\forall \bigint i; 0 <= i && i < place;
      @     Bits.digit(x, i) ? word[2 * (top - i)] && !word[2 * (top - i) + 1]
      @         : !word[2 * (top - i)] && !word[2 * (top - i) + 1]);
      @ loop_invariant (\forall \bigint j, k; 2 * (top - place) + 2 <= j
      @     && j < k && k <= j + 1 && k < 2 * top + 3; !(word[j] && word[k]));
      @ loop_writes word[*];
      @ decreases top + 1 - place;
      @*/
    for (int place = 0; place <= top; place++) {
      int at = 2 * (top - place);
      word[at] = Bits.at(x, place);
      word[at + 1] = false;
    }
  }

  /**
   * Returns the integer that a codeword carries.
   *
   * @param word any string of pulses and silences
   * @return the positive {@code long} whose codeword it is, or {@link #REJECTED} if there is none
   */
  /*@ public normal_behavior
    @   ensures \result != REJECTED ==> \result >= 1 && word.length >= 4 && word.length % 2 == 0
    @       && Bits.shifted(\result, word.length / 2 - 2) == 1
    @       && word[word.length - 2] && word[word.length - 1]
    @       && (\forall \bigint i; 0 <= i && i <= word.length / 2 - 2;
    @           Bits.digit(\result, i)
    @           ? word[word.length - 4 - 2 * i] && !word[word.length - 3 - 2 * i]
    @           : !word[word.length - 4 - 2 * i] && !word[word.length - 3 - 2 * i]);
    @   ensures (\forall \bigint x; 1 <= x && x <= Long.MAX_VALUE
    @       && word.length >= 4 && word.length % 2 == 0
    @       && Bits.shifted(x, word.length / 2 - 2) == 1
    @       && word[word.length - 2] && word[word.length - 1]
    @       && (\forall \bigint i; 0 <= i && i <= word.length / 2 - 2;
    @           Bits.digit(x, i)
    @           ? word[word.length - 4 - 2 * i] && !word[word.length - 3 - 2 * i]
    @           : !word[word.length - 4 - 2 * i] && !word[word.length - 3 - 2 * i]);
    @       \result == x);
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  @SuppressWarnings("index:array.access.unsafe.high") // the length is tested to be 2 * top + 4
  public static long decode(boolean[] word) {
    int top = word.length / 2 - 2;
    if (top < 0 || word.length != 2 * top + 4 || !word[2 * top + 2] || !word[2 * top + 3]) {
      return REJECTED;
    }
    // Only one integer can have this codeword; it remains to see that it does.
    long candidate = Bits.read(1, word, 2 * top, 2, top, Long.MAX_VALUE);
    return Bits.shift(candidate, top) == 1 && spells(word, top, candidate) ? candidate : REJECTED;
  }

  /*@ private normal_behavior
    @   requires x >= 1 && top >= 0 && word.length == 2 * top + 4;
    @   ensures \result <==> (\forall \bigint i; 0 <= i && i <= top;
    @       Bits.digit(x, i) ? word[2 * (top - i)] && !word[2 * (top - i) + 1]
    @           : !word[2 * (top - i)] && !word[2 * (top - i) + 1]);
    @*/
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  @SuppressWarnings("index:array.access.unsafe.high") // the contract ties the length to top
  private static boolean spells(boolean[] word, int top, long x) {
    //@ assert Bits.shifted(x, 0) == x;
    long rest = x;
    /*@ loop_invariant 0 <= place && place <= top + 1;
      @ loop_invariant 0 <= rest && rest <= x && rest == Bits.shifted(x, place);
      @ loop_invariant (\forall \bigint i; 0 <= i && i < place;
      @     Bits.digit(x, i) ? word[2 * (top - i)] && !word[2 * (top - i) + 1]
      @         : !word[2 * (top - i)] && !word[2 * (top - i) + 1]);
      @ decreases top + 1 - place;
      @*/
    //+KEY@ loop_writes \strictly_nothing;
    for (int place = 0; place <= top; place++) {
      int at = 2 * (top - place);
      //@ assert Bits.digit(x, place) == (Bits.shifted(x, place) % 2 == 1);
      if (word[at] != (rest % 2 == 1) || word[at + 1]) {
        return false;
      }
      //@ assert Bits.shifted(x, place + 1) == Bits.shifted(x, place) / 2;
      rest /= 2;
    }
    return true;
  }
}
