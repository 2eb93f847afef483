package org.cnftune.ordering.sort;

import java.util.function.IntToDoubleFunction;
import org.cnftune.arrays.RadixSort;

/** A stable sort by score, highest first. */
public final class ScoreSort {
  private ScoreSort() {}

  /** The items below {@code count} by falling score, ties in their own order. */
  public static int[] descending(int count, IntToDoubleFunction scores) {
    long[] keys = new long[count];
    for (int item = 0; item < count; item++) {
      keys[item] = key(scores.applyAsDouble(item));
    }
    return RadixSort.sortWithOrder(keys);
  }

  /** A long that rises as the score falls. Adding 0.0 makes -0.0 tie with 0.0. */
  static long key(double score) {
    long bits = Double.doubleToRawLongBits(score + 0.0);
    return ~(bits ^ ((bits >> 63) >>> 1));
  }
}
