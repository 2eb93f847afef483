package org.cnftune.dimacs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Decimal numbers handled eight bytes at a time, the first character in a long's lowest byte. */
final class Digits {
  /** The bytes that an array needs after its last character. */
  static final int PADDING = 16;

  /** Eight times the character 0. */
  static final long ZEROS = 0x3030303030303030L;

  /** The four digits of each number below 10000. */
  private static final int[] QUADS = quads();

  private Digits() {}

  /** Filling the field itself would take 8 ms: Java looks it up anew until the class is ready. */
  private static int[] quads() {
    int[] quads = new int[10_000];
    for (int number = 1; number < quads.length; number++) {
      quads[number] = (quads[number / 10] >>> 8) | ((number % 10) << 24);
    }
    return quads;
  }

  /** A view for loading and storing words. */
  static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The bytes under a view from {@link #words}. */
  @SuppressWarnings("ByteBufferBackingArray") // Such a view wraps a whole array.
  static byte[] bytes(ByteBuffer words) {
    return words.array();
  }

  /** How many of a word's bytes come before a space or a control character. */
  static int tokenLength(long word) {
    return Long.numberOfTrailingZeros(~(word + 0x5f5f5f5f5f5f5f5fL) & 0x8080808080808080L) >>> 3;
  }

  /** The first 1 to 8 characters of a word as the last of eight digits. */
  static long aligned(long word, int count) {
    return (word ^ ZEROS) << (-8 * count);
  }

  static boolean allDecimal(long digits) {
    return (((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L) == 0;
  }

  /** The number that eight digits spell, by joining neighbours three times. */
  static int value(long ones) {
    long pairs = ((ones * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
    long quads = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
    return (int) ((quads * (1 + (10_000L << 32))) >>> 32);
  }

  /** The eight digits of a number below 10^8. The multiplication divides by 10000. */
  static long spell(int number) {
    int high = (int) ((number * 109951163L) >>> 40);
    return QUADS[high] | ((long) QUADS[number - high * 10_000] << 32);
  }
}
