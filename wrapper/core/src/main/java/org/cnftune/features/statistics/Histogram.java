package org.cnftune.features.statistics;

import java.util.Arrays;
import org.cnftune.arrays.RadixSort;

/**
 * Counts the values of a sequence, none of them negative. Small whole numbers, the usual case, have
 * a counter each, and other frequent values one in a hash table. The rest are kept and sorted.
 */
public final class Histogram {
  private static final int SMALL = 256;
  private static final int MOST_SLOTS = 1 << 12;
  private static final long DROPPED_BITS = (1L << 29) - 1;

  private final int length;

  /** The slots of the hash table, a power of two. The small numbers' counters follow them. */
  private final int slots;

  /** The bits of each counter's value, which sort as the values do. */
  private final long[] counted;

  private final int[] counts;

  /** The bits of the values that have no counter. */
  private long[] others = new long[0];

  private int size;

  /** Starts a sequence that will have at most {@code length} values. */
  public Histogram(int length) {
    this.length = length;
    slots = Math.min(MOST_SLOTS, Integer.highestOneBit(1 + length / 16));
    counted = new long[slots + SMALL];
    counts = new int[slots + SMALL];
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

  /** This sequence, after adding some zeros. */
  public Histogram withZeros(int count) {
    add(0, count);
    return this;
  }

  public void add(double value) {
    add(value, 1);
  }

  /** Adds a value several times. */
  public void add(double value, int times) {
    int whole = (int) value;
    if (whole == value && whole < SMALL) {
      counts[slots + whole] += times;
      return;
    }
    long bits = Double.doubleToRawLongBits(value);
    int slot = (int) ((bits * 0x9e3779b97f4a7c15L) >>> 52) & (slots - 1);
    if (counted[slot] == bits) {
      counts[slot] += times;
    } else if (counts[slot] <= times) {
      // The rarer value gives up the slot.
      keep(counted[slot], counts[slot]);
      counted[slot] = bits;
      counts[slot] = times;
    } else {
      keep(bits, times);
    }
  }

  private void keep(long bits, int times) {
    for (int i = 0; i < times; i++) {
      if (size == others.length) {
        others = Arrays.copyOf(others, (int) Math.min(length, 64 + 8L * size));
      }
      others[size++] = bits;
    }
  }

  /** It can be asked for once, because it lets go of the values to save memory. */
  Distribution distribution() {
    for (int small = 0; small < SMALL; small++) {
      counted[slots + small] = Double.doubleToRawLongBits(small);
    }
    int[] order = RadixSort.sortWithOrder(counted);
    RadixSort.sort(others, size);
    Distribution distribution = new Distribution(counts[slots], distinctOthers() + counts.length);
    int next = 0;
    for (int i = 0; i < counted.length; i++) {
      if (counted[i] != 0 && counts[order[i]] > 0) {
        next = appendOthers(next, counted[i], distribution);
        distribution.append(Double.longBitsToDouble(counted[i]), counts[order[i]]);
      }
    }
    appendOthers(next, Long.MAX_VALUE, distribution);
    others = new long[0];
    return distribution;
  }

  /** Appends the sorted others from an index on while they are below a bound, and says how far. */
  private int appendOthers(int from, long bound, Distribution distribution) {
    int next = from;
    while (next < size && others[next] < bound) {
      distribution.append(Double.longBitsToDouble(others[next++]), 1);
    }
    return next;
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
