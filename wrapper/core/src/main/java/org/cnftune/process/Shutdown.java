package org.cnftune.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;

/** Cleans up after Ctrl-C or SIGTERM, and keeps a run that was cut short from being recorded. */
public final class Shutdown {
  private static final Deque<Runnable> CLEAN_UPS = new ArrayDeque<>();
  private static volatile boolean begun;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::cleanUp));
    } catch (IllegalStateException e) {
      begun = true;
    }
  }

  private Shutdown() {}

  /** Runs {@code cleanUp} if the program ends before {@link #withdraw}; the latest runs first. */
  public static void register(Runnable cleanUp) {
    synchronized (CLEAN_UPS) {
      if (!begun) {
        CLEAN_UPS.push(cleanUp);
        return;
      }
    }
    cleanUp.run();
    yieldIfBegun();
  }

  /** Takes a clean-up back. */
  public static void withdraw(Runnable cleanUp) {
    synchronized (CLEAN_UPS) {
      CLEAN_UPS.remove(cleanUp);
    }
  }

  /** Never returns once the program is ending, because the caller's result may be spoilt. */
  public static void yieldIfBegun() {
    while (begun) {
      LockSupport.park();
    }
  }

  private static void cleanUp() {
    Runnable[] pending;
    synchronized (CLEAN_UPS) {
      begun = true;
      pending = CLEAN_UPS.toArray(new Runnable[0]);
    }
    for (Runnable cleanUp : pending) {
      cleanUp.run();
    }
  }
}
