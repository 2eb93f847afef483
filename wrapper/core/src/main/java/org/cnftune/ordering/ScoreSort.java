package org.cnftune.ordering;

/**
 * A stable sort by score, highest first: a radix sort on the scores' bits, from the leading digit.
 * Each digit spans only the range that the keys cover, so one pass mostly leaves them nearly
 * sorted.
 */
final class ScoreSort {
  /** The score of each item. */
  @FunctionalInterface
  interface Scores {
    double of(int item);
  }

  private static final int WIDEST_DIGIT = 14;
  private static final int FEW = 24;

  private long[] keys = new long[0];
  private int[] items = new int[0];
  private long[] spareKeys = new long[0];
  private int[] spareItems = new int[0];

  /** The items below {@code count} by falling score, ties in their own order. */
  static int[] descending(int count, Scores scores) {
    ScoreSort sort = new ScoreSort();
    sort.allocate(count);
    for (int item = 0; item < count; item++) {
      sort.keys[item] = key(scores.of(item));
    }
    return sort.sorted(count);
  }

  /**
   * The order of some {@link #key keys}, which count from 0. It is the start of a buffer that the
   * next call reuses.
   */
  int[] rising(long[] allKeys, int from, int to) {
    if (keys.length < to - from) {
      allocate(roomFor(to - from));
    }
    System.arraycopy(allKeys, from, keys, 0, to - from);
    return sorted(to - from);
  }

  /** A size for a buffer that is likely to serve the next time too. */
  static int roomFor(int count) {
    return count + Math.min(count, 1 << 18);
  }

  /** A long that rises as the score falls. Adding 0.0 makes -0.0 tie with 0.0. */
  static long key(double score) {
    long bits = Double.doubleToRawLongBits(score + 0.0);
    return ~(bits ^ ((bits >> 63) >>> 1));
  }

  private void allocate(int count) {
    keys = new long[count];
    items = new int[count];
    spareKeys = new long[count];
    spareItems = new int[count];
  }

  private int[] sorted(int count) {
    for (int item = 0; item < count; item++) {
      items[item] = item;
    }
    if (count > FEW) {
      sortRoughly(0, count);
    }
    insert(count);
    return items;
  }

  /** Leaves each item among a {@link #FEW} that hold its place. */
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

  /** Moves the items, and each digit's place from their start to their end. */
  private void distribute(int from, int to, long lowest, int shift, int[] places) {
    int count = to - from;
    System.arraycopy(keys, from, spareKeys, 0, count);
    System.arraycopy(items, from, spareItems, 0, count);
    for (int i = 0; i < count; i++) {
      int place = places[digit(spareKeys[i], lowest, shift)]++;
      keys[place] = spareKeys[i];
      items[place] = spareItems[i];
    }
  }

  private void insert(int count) {
    for (int i = 1; i < count; i++) {
      long key = keys[i];
      int item = items[i];
      int place = i;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        items[place] = items[place - 1];
      }
      keys[place] = key;
      items[place] = item;
    }
  }

  private static int digit(long key, long lowest, int shift) {
    return (int) ((key - lowest) >>> shift);
  }

  private static int bits(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }
}
