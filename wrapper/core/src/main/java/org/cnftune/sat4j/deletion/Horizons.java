package org.cnftune.sat4j.deletion;

import org.cnftune.input.InputException;

/**
 * For how many conflicts each forest keeps a clause. The short horizon is also a round's length.
 */
public record Horizons(int keepShort, int keepLong) {
  public static final int DEFAULT_SHORT = 10_000;
  public static final int DEFAULT_LONG = 100_000;

  /** Refuses horizons that rounds cannot honour. */
  public Horizons {
    if (keepShort < 1) {
      throw new InputException("the short horizon must be at least 1 conflict, not " + keepShort);
    }
    if (keepLong <= keepShort) {
      throw new InputException(
          "the long horizon must be above the short one, " + keepShort + ", not " + keepLong);
    }
  }
}
