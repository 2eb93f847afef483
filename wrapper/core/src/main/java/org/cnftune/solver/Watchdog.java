package org.cnftune.solver;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.cnftune.runs.RunStatus;

/** Notices when a solver that runs inside this process passes its limits. */
final class Watchdog {
  private static final long PAUSE_NANOS = 10_000_000;

  private final long heapAtStart = liveHeap();
  private volatile Optional<RunStatus> verdict = Optional.empty();
  private volatile boolean stopped;

  private Watchdog() {}

  static Watchdog start(ThreadClock clock, Limits limits) {
    Watchdog watchdog = new Watchdog();
    Thread thread = new Thread(() -> watchdog.watch(clock, limits));
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  /** The limit that was passed. */
  Optional<RunStatus> verdict() {
    return verdict;
  }

  void stop() {
    stopped = true;
  }

  private void watch(ThreadClock clock, Limits limits) {
    while (!stopped && verdict.isEmpty()) {
      if (clock.seconds() >= limits.cutoff()) {
        verdict = Optional.of(RunStatus.TIMEOUT);
      } else if (liveHeap() - heapAtStart > (long) limits.megabytes() << 20) {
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
