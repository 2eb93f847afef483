package org.cnftune.app.progress;

import java.util.function.Supplier;

/** Lines on standard error, seldom enough that the log of a long experiment stays readable. */
public final class Progress {
  private static final long SHORTEST_GAP_NANOS = 5_000_000_000L;
  private static final long LONGEST_GAP_NANOS = 600_000_000_000L;

  private final long start = System.nanoTime();
  private long last = start;
  private String lastLine = "";

  /** Makes the line and prints it, unless another was printed lately. */
  public synchronized void occasionally(Supplier<String> line) {
    long gap = Math.min(LONGEST_GAP_NANOS, Math.max(SHORTEST_GAP_NANOS, (last - start) / 10));
    if (System.nanoTime() - last >= gap) {
      now(line.get());
    }
  }

  /** Prints the line, unless it would only repeat the one before. */
  public synchronized void now(String line) {
    last = System.nanoTime();
    if (!line.equals(lastLine)) {
      System.err.println(line);
    }
    lastLine = line;
  }
}
