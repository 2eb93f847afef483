package org.cnftune.process;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** The operating system's account of one thread's CPU time. */
public final class ThreadClock {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  @SuppressWarnings("deprecation") // Its successor needs Java 19.
  private final long thread = Thread.currentThread().getId();

  private final long start = THREADS.getThreadCpuTime(thread);

  /** Starts timing the calling thread. */
  public ThreadClock() {}

  /** The CPU time since the start. Any thread may ask. */
  public double seconds() {
    return (THREADS.getThreadCpuTime(thread) - start) / 1e9;
  }
}
