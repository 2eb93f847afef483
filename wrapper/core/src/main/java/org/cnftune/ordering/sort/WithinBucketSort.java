package org.cnftune.ordering.sort;

import java.util.Arrays;
import org.cnftune.arrays.FlatClauses;
import org.cnftune.arrays.RadixSort;

/** Sorts the clauses of a bucket in place. A bucket is small enough to stay in the cache. */
final class WithinBucketSort {
  private final int[] starts;
  private final int[] literals;
  private final long[] weights;
  private final long[] keys;
  private final RadixSort sort = new RadixSort();
  private int[] oldStarts = new int[0];
  private int[] oldLiterals = new int[0];

  WithinBucketSort(int[] starts, int[] literals, long[] weights, long[] keys) {
    this.starts = starts;
    this.literals = literals;
    this.weights = weights;
    this.keys = keys;
  }

  /** Sorts the clauses {@code from} up to but excluding {@code to} by their keys. */
  void sort(int from, int to) {
    if (!isSorted(from, to)) {
      oldStarts = copy(starts, from, to + 1, oldStarts);
      oldLiterals = copy(literals, starts[from], starts[to], oldLiterals);
      int[] order = sort.order(keys, from, to);
      move(order, from, to);
      if (weights.length > 0) {
        moveWeights(order, from, to);
      }
    }
  }

  /** With few different scores a bucket may be huge, but then its clauses mostly tie. */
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

  private void moveWeights(int[] order, int from, int to) {
    long[] oldWeights = Arrays.copyOfRange(weights, from, to);
    for (int i = 0; i < oldWeights.length; i++) {
      weights[from + i] = oldWeights[order[i]];
    }
  }

  private static int[] copy(int[] numbers, int from, int to, int[] buffer) {
    int count = to - from;
    int[] copy = buffer.length < count ? new int[RadixSort.roomFor(count)] : buffer;
    System.arraycopy(numbers, from, copy, 0, count);
    return copy;
  }
}
