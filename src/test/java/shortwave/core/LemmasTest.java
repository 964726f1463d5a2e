package shortwave.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Runs the lemmas, which also shows that their preconditions can be met. */
class LemmasTest {
  private static int digits(long x) {
    return Long.SIZE - Long.numberOfLeadingZeros(x);
  }

  @Test
  void wavesComeBackAndNoneStartsAnother() {
    for (long x = 1; x < 40; x++) {
      assertEquals(x, Lemmas.waveRoundTrip(x));
      for (long y = 1; y < 40; y++) {
        assertFalse(Lemmas.waveIsPrefix(x, y));
      }
    }
  }

  @Test
  void packedWavesComeBackUpToThirtyDigits() {
    for (long x : new long[] {1, 2, 13, 1 << 29, (1 << 30) - 1}) {
      assertEquals(x, Lemmas.packedWaveRoundTrip(x));
    }
    for (long x : new long[] {1 << 30, 1L << 40, Long.MAX_VALUE}) {
      assertEquals(Wave.REJECTED, Lemmas.packedWaveRoundTrip(x));
    }
  }

  @Test
  void properPrefixesAgreeWithStrings() {
    for (int a = 1; a < 16; a++) {
      for (int b = 1; b < 16; b++) {
        String start = Integer.toBinaryString(a).substring(1);
        String whole = Integer.toBinaryString(b).substring(1);
        assertEquals(
            a != b && whole.startsWith(start),
            Lemmas.isProperPrefix(Pulses.of(start), Pulses.of(whole)));
      }
    }
  }

  @Test
  void labelsComeBack() {
    for (int marker = 0; marker < 7; marker++) {
      int[] ids = {marker, 7, 0};
      assertTrue(Lemmas.labelRoundTrip(Pulses.of("1100101"), ids, Pulses.of("011"), 3, marker));
    }
  }

  @Test
  void lengthsDifferAsTheDigitCountsDo() {
    for (long y = 0; y < 40; y++) {
      for (long x = 0; x <= y; x++) {
        assertEquals(digits(y) - digits(x), Lemmas.lengthIsMonotone(x, y));
      }
    }
  }

  @Test
  void widthsStayWithinFive() {
    for (int degree : new int[] {0, 1, 7, 8, 32767, 32768, Integer.MAX_VALUE}) {
      assertEquals(5 - digits(digits(degree)), Lemmas.widthIsAtMostFive(degree));
    }
  }
}
