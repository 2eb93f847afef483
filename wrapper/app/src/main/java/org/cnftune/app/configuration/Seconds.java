package org.cnftune.app.configuration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Time limits, which have few digits so that they are easy to read. */
public final class Seconds {
  private Seconds() {}

  /** Rounded down to two significant digits. */
  public static double rounded(double seconds) {
    return BigDecimal.valueOf(seconds).round(new MathContext(2, RoundingMode.DOWN)).doubleValue();
  }

  /** With at most three significant digits, and the unit. */
  public static String text(double seconds) {
    return BigDecimal.valueOf(seconds < 1000 ? seconds : Math.rint(seconds))
            .round(new MathContext(seconds < 1000 ? 3 : 0))
            .stripTrailingZeros()
            .toPlainString()
        + " s";
  }
}
