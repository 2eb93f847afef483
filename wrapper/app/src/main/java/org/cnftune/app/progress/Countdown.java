package org.cnftune.app.progress;

import java.util.Optional;
import java.util.function.LongSupplier;

/** The wall-clock time that a limit leaves. */
public final class Countdown {
  private final double total;
  private final LongSupplier nanoTime;
  private final long startNanos;

  /**
   * Starts counting now.
   *
   * @param total the seconds in all, if there is a limit
   * @param usedBefore those that are used already
   */
  public Countdown(Optional<Double> total, double usedBefore, LongSupplier nanoTime) {
    this.total = total.orElse(Double.POSITIVE_INFINITY);
    this.nanoTime = nanoTime;
    startNanos = nanoTime.getAsLong() - (long) (1e9 * usedBefore);
  }

  /** A new countdown on the same clock. */
  public Countdown next(double seconds) {
    return new Countdown(Optional.of(seconds), 0, nanoTime);
  }

  /** The seconds in all; infinite without a limit. */
  public double total() {
    return total;
  }

  /** The seconds used so far. */
  public double used() {
    return (nanoTime.getAsLong() - startNanos) / 1e9;
  }

  /** The seconds left, negative once they are overdrawn. */
  public double left() {
    return total - used();
  }
}
