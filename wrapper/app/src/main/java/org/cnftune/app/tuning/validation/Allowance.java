package org.cnftune.app.tuning.validation;

import org.cnftune.app.progress.Countdown;

/**
 * The time that validation may take.
 *
 * @param cpuSeconds of its runs, so that a resumed validation decides alike
 * @param clock the wall-clock time of {@code --time} that is not kept for the test
 */
record Allowance(double cpuSeconds, Countdown clock, int jobs) {
  /** The seconds of all jobs together. */
  double total() {
    return Math.min(cpuSeconds, clock.total() * jobs);
  }

  /** Those that are left after runs of this length. */
  double left(double spent) {
    return Math.min(cpuSeconds - spent, clock.left() * jobs);
  }
}
