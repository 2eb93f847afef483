package org.cnftune.sat4j;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.cnftune.runs.RunStatus;

/** Notices when a solver that runs inside this process passes its limits. */
final class Watchdog {
  /** Unwinds the search. Sat4j's own timeout is not safe to trigger from another thread. */
  static final class LimitPassed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final long PAUSE_NANOS = 10_000_000;

  private final long heapAtStart = liveHeap();
  private volatile Optional<RunStatus> verdict = Optional.empty();
  private volatile boolean stopped;

  private Watchdog() {}

  static Watchdog start(DoubleSupplier clock, double cutoff, int megabytes) {
    Watchdog watchdog = new Watchdog();
    Thread thread = new Thread(() -> watchdog.watch(clock, cutoff, megabytes));
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  /** The limit that was passed. */
  Optional<RunStatus> verdict() {
    return verdict;
  }

  void throwIfPassed() {
    if (verdict.isPresent()) {
      throw new LimitPassed();
    }
  }

  void stop() {
    stopped = true;
  }

  private void watch(DoubleSupplier clock, double cutoff, int megabytes) {
    while (!stopped && verdict.isEmpty()) {
      if (clock.getAsDouble() >= cutoff) {
        verdict = Optional.of(RunStatus.TIMEOUT);
      } else if (liveHeap() - heapAtStart > (long) megabytes << 20) {
        verdict = Optional.of(RunStatus.MEMOUT);
      }

      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /** The heap in use after the latest collections, which leaves out most garbage. */
  private static long liveHeap() {
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage usage = pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage() : null;
      bytes += usage == null ? 0 : usage.getUsed();
    }
    return bytes;
  }
}
