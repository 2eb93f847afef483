package org.cnftune.arrays;

/**
 * A stable radix sort of signed keys, from the leading digit. Each digit spans only the range that
 * the keys cover, so one pass mostly leaves them nearly sorted, and an insertion sort finishes.
 */
public final class RadixSort {
  private static final int WIDEST_DIGIT = 14;
  private static final int FEW = 24;

  private long[] keys = new long[0];
  private long[] spareKeys = new long[0];

  /** Each key's place before sorting. Empty when only the keys are wanted. */
  private int[] items = new int[0];

  private int[] spareItems = new int[0];

  /** Sorts the first {@code count} keys in place. */
  public static void sort(long[] keys, int count) {
    RadixSort sort = new RadixSort();
    sort.keys = keys;
    sort.spareKeys = new long[count];
    sort.sortKeys(count);
  }

  /** Sorts the keys in place, and returns the index that each had before. */
  public static int[] sortWithOrder(long[] keys) {
    RadixSort sort = new RadixSort();
    sort.allocateFor(keys);
    return sort.sorted(keys.length);
  }

  /**
   * The indices of a range of keys, counted from {@code from}, in the order of their keys. They are
   * the start of a buffer that the next call reuses. The keys stay as they are.
   */
  public int[] order(long[] allKeys, int from, int to) {
    if (keys.length < to - from) {
      allocateFor(new long[roomFor(to - from)]);
    }
    System.arraycopy(allKeys, from, keys, 0, to - from);
    return sorted(to - from);
  }

  /** A size for a buffer that is likely to serve the next time too. */
  public static int roomFor(int count) {
    return count + Math.min(count, 1 << 18);
  }

  private void allocateFor(long[] newKeys) {
    keys = newKeys;
    items = new int[keys.length];
    spareKeys = new long[keys.length];
    spareItems = new int[keys.length];
  }

  private int[] sorted(int count) {
    for (int item = 0; item < count; item++) {
      items[item] = item;
    }
    sortKeys(count);
    return items;
  }

  private void sortKeys(int count) {
    if (count > FEW) {
      sortRoughly(0, count);
    }
    insert(count);
  }

  /** Sorts until only runs of at most {@link #FEW} keys are out of order. */
  private void sortRoughly(int from, int to) {
    long lowest = keys[from];
    long highest = lowest;
    for (int i = from; i < to; i++) {
      lowest = Math.min(lowest, keys[i]);
      highest = Math.max(highest, keys[i]);
    }
    if (lowest == highest) {
      return;
    }
    int shift = Math.max(0, bits(highest - lowest) - Math.min(WIDEST_DIGIT, bits(to - from)));
    int[] places = new int[digit(highest, lowest, shift) + 2];
    count(from, to, lowest, shift, places);
    distribute(from, to, lowest, shift, places);
    int start = from;
    for (int end : places) {
      if (end - start > FEW) {
        sortRoughly(start, end);
      }
      start = end;
    }
  }

  /** Works out where each digit's items start. */
  private void count(int from, int to, long lowest, int shift, int[] places) {
    for (int i = from; i < to; i++) {
      places[digit(keys[i], lowest, shift) + 1]++;
    }
    for (int digit = 0, place = from; digit < places.length; digit++) {
      place += places[digit];
      places[digit] = place;
    }
  }

  /** Moves the keys to their digit's range. Each digit's place ends up at the end of its range. */
  private void distribute(int from, int to, long lowest, int shift, int[] places) {
    int count = to - from;
    boolean withItems = items.length > 0;
    System.arraycopy(keys, from, spareKeys, 0, count);
    if (withItems) {
      System.arraycopy(items, from, spareItems, 0, count);
    }
    for (int i = 0; i < count; i++) {
      int place = places[digit(spareKeys[i], lowest, shift)]++;
      keys[place] = spareKeys[i];
      if (withItems) {
        items[place] = spareItems[i];
      }
    }
  }

  private void insert(int count) {
    boolean withItems = items.length > 0;
    for (int i = 1; i < count; i++) {
      long key = keys[i];
      int item = withItems ? items[i] : 0;
      int place = i;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        if (withItems) {
          items[place] = items[place - 1];
        }
      }
      keys[place] = key;
      if (withItems) {
        items[place] = item;
      }
    }
  }

  private static int digit(long key, long lowest, int shift) {
    return (int) ((key - lowest) >>> shift);
  }

  private static int bits(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }
}
