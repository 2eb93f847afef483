package org.cnftune.features;

import java.util.Arrays;

/** Collects values that are not negative. Small whole numbers, the usual case, are only counted. */
final class Sequence {
  private static final int SMALL = 256;
  private static final long DROPPED_BITS = (1L << 29) - 1;

  private final int[] smallCounts = new int[SMALL];
  private final int length;

  /** The bits of the other values, which sort as the values do. */
  private long[] others = new long[0];

  private int size;

  /** Starts a sequence that will have at most {@code length} values. */
  Sequence(int length) {
    this.length = length;
  }

  static Sequence of(int[] values) {
    Sequence sequence = new Sequence(values.length);
    for (int value : values) {
      sequence.add(value);
    }
    return sequence;
  }

  /**
   * Sums of reals, rounded to 24 bits. Their last bits depend on the order of the terms, and would
   * make equal sums count as different values.
   */
  static Sequence ofSums(double[] sums) {
    Sequence sequence = new Sequence(sums.length);
    for (double sum : sums) {
      long bits = Double.doubleToRawLongBits(sum) + DROPPED_BITS / 2 + 1;
      sequence.add(Double.longBitsToDouble(bits & ~DROPPED_BITS));
    }
    return sequence;
  }

  void add(double value) {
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

  Distribution distribution() {
    others = Radix.sorted(others, size);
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
