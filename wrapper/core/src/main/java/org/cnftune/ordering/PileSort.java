package org.cnftune.ordering;

import org.cnftune.internal.FlatClauses;

/** Sorts piles of dealt clauses where they lie. A pile is small enough to stay in the cache. */
final class PileSort {
  private final int[] starts;
  private final int[] literals;
  private final long[] keys;
  private final ScoreSort sort = new ScoreSort();
  private int[] oldStarts = new int[0];
  private int[] oldLiterals = new int[0];

  PileSort(int[] starts, int[] literals, long[] keys) {
    this.starts = starts;
    this.literals = literals;
    this.keys = keys;
  }

  /** Sorts the clauses {@code from} up to but excluding {@code to} by their keys. */
  void sort(int from, int to) {
    if (!isSorted(from, to)) {
      oldStarts = copy(starts, from, to + 1, oldStarts);
      oldLiterals = copy(literals, starts[from], starts[to], oldLiterals);
      move(sort.rising(keys, from, to), from, to);
    }
  }

  /** With few different scores a pile may be huge, but then its clauses mostly tie. */
  private boolean isSorted(int from, int to) {
    int clause = from + 1;
    while (clause < to && keys[clause - 1] <= keys[clause]) {
      clause++;
    }
    return clause >= to;
  }

  private void move(int[] order, int from, int to) {
    int first = oldStarts[0];
    for (int place = from, at = first; place < to; place++) {
      int clause = order[place - from];
      int size = oldStarts[clause + 1] - oldStarts[clause];
      FlatClauses.copy(oldLiterals, oldStarts[clause] - first, literals, at, size);
      starts[place] = at;
      at += size;
    }
  }

  private static int[] copy(int[] numbers, int from, int to, int[] buffer) {
    int count = to - from;
    int[] copy = buffer.length < count ? new int[ScoreSort.roomFor(count)] : buffer;
    System.arraycopy(numbers, from, copy, 0, count);
    return copy;
  }
}
