package org.cnftune.arrays;

/** Copying from clauses that lie side by side in one array, with another for their starts. */
public final class FlatClauses {
  private FlatClauses() {}

  /** Copies {@code size} literals, as {@link System#arraycopy} does. */
  public static void copy(int[] literals, int start, int[] target, int at, int size) {
    if (size >> 1 == 1) {
      // Most clauses have two or three literals, and a loop would cost more than they do.
      target[at] = literals[start];
      target[at + 1] = literals[start + 1];
      target[at + size - 1] = literals[start + size - 1];
    } else {
      System.arraycopy(literals, start, target, at, size);
    }
  }

  /** Copies clauses, each followed by 0, and returns how many numbers that makes. */
  public static int terminated(int[] starts, int[] literals, int from, int to, int[] target) {
    int at = 0;
    for (int clause = from; clause < to; clause++) {
      int size = starts[clause + 1] - starts[clause];
      copy(literals, starts[clause], target, at, size);
      at += size;
      target[at++] = 0;
    }
    return at;
  }
}
