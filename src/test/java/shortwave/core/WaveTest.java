package shortwave.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class WaveTest {
  private static String codeword(BigInteger x) {
    return x.toString(2).replace("0", "00").replace("1", "10") + "11";
  }

  private static long packed(String word) {
    return Long.parseLong("0" + new StringBuilder(word).reverse(), 2);
  }

  @Test
  void encodesTheExampleOfThePaper() {
    assertEquals("1010001011", Pulses.text(Wave.encode(0b1101)));
  }

  @Property(seed = "12", tries = 200)
  void agreesWithTheTextualRule(@ForAll @LongRange(min = 1) long x) {
    String word = codeword(BigInteger.valueOf(x));
    assertEquals(word, Pulses.text(Wave.encode(x)));
    assertEquals(word.length(), Wave.length(x));
    assertEquals(x, Wave.decode(Pulses.of(word)));
    assertEquals(word.length() - 2, word.indexOf("11"));
  }

  @Test
  void ofAllStringsUpToTwelveBitsOnlyCodewordsAreAccepted() {
    Map<String, Long> values = new HashMap<>();
    for (long x = 1; x < 32; x++) {
      values.put(codeword(BigInteger.valueOf(x)), x);
    }
    for (int length = 0; length <= 12; length++) {
      for (int number = 0; number < 1 << length; number++) {
        String word = Pulses.padded(number, length);
        long expected = values.getOrDefault(word, Wave.REJECTED);
        assertEquals(expected, Wave.decode(Pulses.of(word)), word);
        assertEquals(expected, Wave.decodePacked(packed(word), length), word);
      }
    }
  }

  @Property(seed = "13", tries = 500)
  void bothDecodersAgreeOnCodewordsAndNearMisses(
      @ForAll @LongRange(min = 1, max = (1 << 30) - 1) long x,
      @ForAll @IntRange(max = 61) int place) {
    char[] word = codeword(BigInteger.valueOf(x)).toCharArray();
    assertEquals(x, Wave.decodePacked(packed(new String(word)), word.length));
    word[place % word.length] ^= 1;
    String changed = new String(word);
    assertEquals(Wave.decode(Pulses.of(changed)), Wave.decodePacked(packed(changed), word.length));
  }

  @Test
  void aPackedCodewordIsRejectedUnderAnyOtherLength() {
    for (int length : new int[] {Integer.MIN_VALUE, -1, 2, 4, 5, 7, 8, 64, Integer.MAX_VALUE}) {
      assertEquals(Wave.REJECTED, Wave.decodePacked(packed("100011"), length));
    }
  }

  @Test
  void rejectsAPackedStringThatIsNegativeOrHasNoEnd() {
    assertEquals(Wave.REJECTED, Wave.decodePacked(0b11L << 62 | 1, 64));
    assertEquals(Wave.REJECTED, Wave.decodePacked(1, Integer.MAX_VALUE - 1));
  }

  @Test
  void rejectsNumbersBeyondLong() {
    for (int digits : new int[] {63, 64, 65, 1000}) {
      for (int low : new int[] {0, 1, 5}) {
        BigInteger x = BigInteger.ONE.shiftLeft(digits).add(BigInteger.valueOf(low));
        assertEquals(Wave.REJECTED, Wave.decode(Pulses.of(codeword(x))));
      }
    }
  }

  @Test
  void carriesOnlyPositiveIntegers() {
    for (long x : new long[] {0, -1, Long.MIN_VALUE}) {
      assertThrows(IllegalArgumentException.class, () -> Wave.encode(x));
      assertThrows(IllegalArgumentException.class, () -> Wave.length(x));
    }
  }
}
