package org.cnftune.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void roundsAsFormatterDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      double value = random.nextInt(-2000, 2000) / Math.pow(10, random.nextInt(-5, 9));
      int decimals = random.nextInt(1, 4);
      assertThat(Decimals.magnitude(value, decimals))
          .isEqualTo(String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value)));
    }
  }
}
