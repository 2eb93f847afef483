package org.cnftune.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs a task on a fixed number of threads, the caller's among them. */
public final class Parallel {
  /** The work of one thread. */
  @FunctionalInterface
  public interface Task<E extends Exception> {
    /** Does the share of the thread with this number. */
    void run(int thread) throws E;
  }

  /** Work on a range of indices. */
  @FunctionalInterface
  public interface Range {
    /** Handles {@code from} up to but excluding {@code to}. */
    void run(int from, int to);
  }

  /** Ranges are handed over in pieces, so that the compiler optimises the method early. */
  public static final int PIECE = 1 << 10;

  private static final int SHARE = 1 << 15;

  private Parallel() {}

  /** Runs the task once per thread, waits for all, and throws the first failure. */
  @SuppressWarnings("unchecked") // A task throws only E or something unchecked.
  public static <E extends Exception> void each(int threads, Task<E> task) throws E {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Thread[] others = new Thread[Math.max(0, threads - 1)];
    for (int i = 0; i < others.length; i++) {
      int number = i + 1;
      others[i] = new Thread(() -> attempt(task, number, failure));
      others[i].start();
    }
    attempt(task, 0, failure);
    for (Thread other : others) {
      join(other);
    }
    Throwable first = failure.get();
    if (first instanceof Error error) {
      throw error;
    }
    if (first != null) {
      throw (E) first;
    }
  }

  /** Does the work once for each item below {@code count}. A free thread takes the next one. */
  public static void items(int threads, int count, IntConsumer work) {
    AtomicInteger next = new AtomicInteger();
    each(
        threads,
        thread -> {
          for (int item = next.getAndIncrement(); item < count; item = next.getAndIncrement()) {
            work.accept(item);
          }
        });
  }

  /** Covers the indices below {@code count} with ranges. */
  public static void ranges(int threads, int count, Range range) {
    if (worthwhile(threads, count) == 1) {
      pieces(0, count, range);
      return;
    }
    items(
        worthwhile(threads, count),
        count / SHARE + 1,
        share -> pieces(share * SHARE, Math.min(count, (share + 1) * SHARE), range));
  }

  /** Covers some indices with ranges, in order and on this thread. */
  public static void pieces(int from, int to, Range range) {
    for (int at = from; at < to; at += PIECE) {
      range.run(at, Math.min(to, at + PIECE));
    }
  }

  /** How many of the threads pay for their start on this many items. */
  public static int worthwhile(int threads, long items) {
    return (int) Math.max(1, Math.min(threads, items >> 16));
  }

  private static void attempt(
      Task<?> task, int thread, AtomicReference<@Nullable Throwable> failure) {
    try {
      task.run(thread);
    } catch (Exception | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
