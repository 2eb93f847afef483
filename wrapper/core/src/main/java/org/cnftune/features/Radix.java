package org.cnftune.features;

/** Sorts by digits, which on millions of values is several times faster than comparing. */
final class Radix {
  private static final int DIGIT_BITS = 11;
  private static final int MASK = (1 << DIGIT_BITS) - 1;

  private Radix() {}

  /** An array that starts with the first {@code size} keys in unsigned order. Spoils the keys. */
  static long[] sorted(long[] keys, int size) {
    long varying = 0;
    for (int i = 1; i < size; i++) {
      varying |= keys[i] ^ keys[0];
    }
    long[] from = keys;
    long[] to = new long[size];
    while (varying != 0) {
      int shift = Long.numberOfTrailingZeros(varying);
      distribute(from, to, size, shift);
      varying &= ~((long) MASK << shift);
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  private static void distribute(long[] from, long[] to, int size, int shift) {
    int[] places = new int[MASK + 2];
    for (int i = 0; i < size; i++) {
      places[digit(from[i], shift) + 1]++;
    }
    for (int digit = 0; digit < MASK; digit++) {
      places[digit + 1] += places[digit];
    }
    for (int i = 0; i < size; i++) {
      to[places[digit(from[i], shift)]++] = from[i];
    }
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & MASK;
  }
}
