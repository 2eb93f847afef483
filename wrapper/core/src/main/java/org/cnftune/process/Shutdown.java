package org.cnftune.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Cleans up after Ctrl-C or SIGTERM, and keeps a run that was cut short from being recorded. */
public final class Shutdown {
  private static final Deque<Runnable> CLEAN_UPS = new ArrayDeque<>();
  private static final long LAST_ANSWER_SECONDS = 10;
  private static volatile @Nullable CountDownLatch lastAnswer;
  private static volatile OptionalInt answerCode = OptionalInt.empty();
  private static volatile boolean answerWanted;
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

  /**
   * Does work that can stop early with an answer, and returns its exit code. If the program is told
   * to end meanwhile, {@link #answerWanted} says so. The clean-up then waits a little for the work,
   * and ends the program with that code.
   */
  public static int answeringFirst(IntSupplier work) {
    CountDownLatch answered = new CountDownLatch(1);
    lastAnswer = answered;
    try {
      int code = work.getAsInt();
      answerCode = OptionalInt.of(code);
      return code;
    } finally {
      lastAnswer = null;
      answered.countDown();
    }
  }

  /** Whether the work in {@link #answeringFirst} should stop now. */
  public static boolean answerWanted() {
    return answerWanted;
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

  private static void awaitLastAnswer() {
    CountDownLatch answered = lastAnswer;
    if (answered != null) {
      answerWanted = true;
      try {
        answered.await(LAST_ANSWER_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void cleanUp() {
    awaitLastAnswer();
    Runnable[] pending;
    synchronized (CLEAN_UPS) {
      begun = true;
      pending = CLEAN_UPS.toArray(new Runnable[0]);
    }
    for (Runnable cleanUp : pending) {
      cleanUp.run();
    }
    if (answerWanted && answerCode.isPresent()) {
      Runtime.getRuntime().halt(answerCode.getAsInt());
    }
  }
}
