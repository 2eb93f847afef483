package org.cnftune.features.statistics;

import java.util.Arrays;
import org.cnftune.internal.arrays.RadixSort;

/**
 * Counts the values of a sequence, none of them negative. Small whole numbers, the usual case, have
 * a counter each; other values are kept and sorted.
 */
public final class Histogram {
  private static final int SMALL = 256;
  private static final long DROPPED_BITS = (1L << 29) - 1;

  private final int[] smallCounts = new int[SMALL];
  private final int length;

  /** The bits of the other values, which sort as the values do. */
  private long[] others = new long[0];

  private int size;

  /** Starts a sequence that will have at most {@code length} values. */
  public Histogram(int length) {
    this.length = length;
  }

  public static Histogram of(int[] values) {
    Histogram sequence = new Histogram(values.length);
    for (int value : values) {
      sequence.add(value);
    }
    return sequence;
  }

  /**
   * Sums of reals, rounded to 24 bits. Their last bits depend on the order of the terms, and would
   * make equal sums count as different values.
   */
  public static Histogram ofSums(double[] sums) {
    Histogram sequence = new Histogram(sums.length);
    for (double sum : sums) {
      long bits = Double.doubleToRawLongBits(sum) + DROPPED_BITS / 2 + 1;
      sequence.add(Double.longBitsToDouble(bits & ~DROPPED_BITS));
    }
    return sequence;
  }

  public void add(double value) {
    int whole = (int) value;
    if (whole == value && whole < SMALL) {
      smallCounts[whole]++;
      return;
    }
    if (size == others.length) {
      others = Arrays.copyOf(others, (int) Math.min(length, 64 + 8L * size));
    }
    others[size++] = Double.doubleToRawLongBits(value);
  }

  void addZeros(int count) {
    smallCounts[0] += count;
  }

  /** It can be asked for once, because it lets go of the values to save memory. */
  Distribution distribution() {
    RadixSort.sort(others, size);
    Distribution distribution = new Distribution(smallCounts[0], distinctOthers() + SMALL);
    int next = 0;
    for (int small = 1; small < SMALL; small++) {
      if (smallCounts[small] > 0) {
        while (next < size && other(next) < small) {
          distribution.append(other(next++), 1);
        }
        distribution.append(small, smallCounts[small]);
      }
    }
    while (next < size) {
      distribution.append(other(next++), 1);
    }
    others = new long[0];
    return distribution;
  }

  private double other(int index) {
    return Double.longBitsToDouble(others[index]);
  }

  private int distinctOthers() {
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || others[i] != others[i - 1]) {
        distinct++;
      }
    }
    return distinct;
  }
}
