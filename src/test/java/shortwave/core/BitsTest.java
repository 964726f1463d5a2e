package shortwave.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class BitsTest {
  @Property(seed = "11", tries = 200)
  void agreesWithBigInteger(@ForAll @LongRange(min = 0) long x) {
    BigInteger number = BigInteger.valueOf(x);
    assertEquals(number.bitLength(), Bits.length(x));
    for (int i = 0; i < 70; i++) {
      assertEquals(number.testBit(i), Bits.at(x, i));
    }
  }

  @Test
  void lengthStepsAtEachPowerOfTwo() {
    for (int k = 0; k < 63; k++) {
      assertEquals(k, Bits.length((1L << k) - 1));
      assertEquals(k + 1, Bits.length(1L << k));
    }
  }

  @Test
  void placesDoNotWrapAroundAsShiftsDo() {
    assertFalse(Bits.at(1, 64));
  }

  @Test
  void readingReachesTheLimitAndNeverPassesIt() {
    assertEquals(5, Bits.read(0, Pulses.of("101"), 2, 1, 3, 5));
    assertEquals(2, Bits.read(0, Pulses.of("101"), 2, 1, 3, 4));
  }
}
