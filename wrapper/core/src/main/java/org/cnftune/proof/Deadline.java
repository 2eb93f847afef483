package org.cnftune.proof;

import java.time.Duration;

/** Stops a check when its wall-clock time is up or its thread is interrupted. */
public final class Deadline {
  private static final Duration CENTURY = Duration.ofDays(36_500);
  private static final int CALLS_PER_LOOK = 64;

  private final long start = System.nanoTime();
  private final long nanos;
  private int calls;

  /** Starts the clock. */
  public Deadline(Duration limit) {
    nanos = limit.isNegative() ? 0 : (limit.compareTo(CENTURY) < 0 ? limit : CENTURY).toNanos();
  }

  /** As {@link #check}, for work that takes less time than reading the clock. */
  void checkSometimes() {
    if (calls++ % CALLS_PER_LOOK == 0) {
      check();
    }
  }

  /** Throws {@link CheckStopped} if the check has to end. The thread stays interrupted. */
  void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CheckStopped("the check was interrupted");
    }
    if (System.nanoTime() - start >= nanos) {
      throw new CheckStopped("the check reached its time limit");
    }
  }
}
