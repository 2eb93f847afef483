package org.cnftune.ordering;

import java.util.Arrays;

/** A stable radix sort of items by their long keys, with buffers that it reuses. */
final class RadixSort {
  private static final int BITS = 8;
  private static final int MASK = (1 << BITS) - 1;

  private final int[] positions = new int[MASK + 1];
  private long[] keys = new long[0];
  private long[] spareKeys = new long[0];
  private int[] items = new int[0];
  private int[] spareItems = new int[0];

  /** Sorts {@code order} between {@code from} and {@code to} by rising {@code keyOf[item]}. */
  void sort(long[] keyOf, int[] order, int from, int to) {
    int count = to - from;
    if (count < 2) {
      return;
    }
    if (keys.length < count) {
      keys = new long[count];
      spareKeys = new long[count];
      items = new int[count];
      spareItems = new int[count];
    }
    System.arraycopy(order, from, items, 0, count);
    // Only the bits in which keys differ need a pass.
    for (long varying = gather(keyOf, count); varying != 0; ) {
      int shift = Long.numberOfTrailingZeros(varying);
      pass(count, shift);
      varying &= ~((long) MASK << shift);
    }
    System.arraycopy(items, 0, order, from, count);
  }

  private long gather(long[] keyOf, int count) {
    long first = keyOf[items[0]];
    long varying = 0;
    for (int i = 0; i < count; i++) {
      long key = keyOf[items[i]];
      keys[i] = key ^ Long.MIN_VALUE;
      varying |= key ^ first;
    }
    return varying;
  }

  private void pass(int count, int shift) {
    long[] fromKeys = keys;
    int[] fromItems = items;
    keys = spareKeys;
    items = spareItems;
    spareKeys = fromKeys;
    spareItems = fromItems;
    Arrays.fill(positions, 0);
    for (int i = 0; i < count; i++) {
      positions[(int) (fromKeys[i] >>> shift) & MASK]++;
    }
    for (int digit = 0, start = 0; digit <= MASK; digit++) {
      int size = positions[digit];
      positions[digit] = start;
      start += size;
    }
    for (int i = 0; i < count; i++) {
      int position = positions[(int) (fromKeys[i] >>> shift) & MASK]++;
      keys[position] = fromKeys[i];
      items[position] = fromItems[i];
    }
  }
}
