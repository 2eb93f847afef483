package org.cnftune.app.tuning.validation;

import org.cnftune.app.progress.Countdown;

/**
 * The time that validation may take.
 *
 * @param cpuSeconds of its runs, so that a resumed validation decides alike
 * @param clock the wall-clock time of {@code --time} that is not kept for the test
 */
record Allowance(double cpuSeconds, Countdown clock) {
  /** The share that is used after runs of this length. */
  double used(double spent) {
    return Math.max(spent / cpuSeconds, clock.used() / clock.total());
  }
}
