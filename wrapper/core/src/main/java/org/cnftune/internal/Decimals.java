package org.cnftune.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers where {@link java.util.Formatter} would take too long to load. */
public final class Decimals {
  private Decimals() {}

  /** A finite number's magnitude with this many decimals, rounded as {@code %f} rounds it. */
  public static String magnitude(double value, int decimals) {
    return BigDecimal.valueOf(Math.abs(value))
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString();
  }
}
