package org.cnftune.solver;

import org.cnftune.input.InputException;

/**
 * What one solver run may use.
 *
 * @param cutoff CPU seconds
 * @param megabytes resident memory
 */
public record Limits(double cutoff, int megabytes) {
  /** The paper's cutoff. */
  public static final int DEFAULT_CUTOFF = 300;

  /** The paper's memory limit. */
  public static final int DEFAULT_MEGABYTES = 4096;

  /** Refuses limits that are not positive. */
  public Limits {
    if (!Double.isFinite(cutoff) || cutoff <= 0) {
      throw new InputException("the cutoff must be a positive number of seconds, not " + cutoff);
    }
    if (megabytes <= 0) {
      throw new InputException("the memory limit must be positive, not " + megabytes + " MB");
    }
  }
}
