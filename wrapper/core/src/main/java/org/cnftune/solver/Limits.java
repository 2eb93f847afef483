package org.cnftune.solver;

import org.cnftune.input.InputException;

/**
 * What one solver run may use.
 *
 * @param cutoff CPU seconds; on several cores, wall-clock seconds
 * @param megabytes resident memory
 * @param cores how many the run has to itself
 */
public record Limits(double cutoff, int megabytes, int cores) {
  /** The paper's cutoff. */
  public static final int DEFAULT_CUTOFF = 300;

  /** The paper's memory limit. */
  public static final int DEFAULT_MEGABYTES = 4096;

  /** The limits of a run on one core. */
  public Limits(double cutoff, int megabytes) {
    this(cutoff, megabytes, 1);
  }

  /** The same limits on at least so many cores. */
  public Limits onCores(int count) {
    return new Limits(cutoff, megabytes, Math.max(cores, count));
  }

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
