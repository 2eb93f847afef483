package org.cnftune.dimacs;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Decimal numbers handled eight bytes at a time, the first character in a long's lowest byte. */
final class Digits {
  /** The bytes that an array needs after its last character. */
  static final int PADDING = 16;

  /** Eight times the character 0. */
  static final long ZEROS = 0x3030303030303030L;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Digits() {}

  static long load(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }

  static void store(byte[] bytes, int at, long word) {
    WORD.set(bytes, at, word);
  }

  /** How many bytes at the start of a word are from 0 to 9. */
  static int leading(long digits) {
    long aboveNine = ((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L;
    return Long.numberOfTrailingZeros(aboveNine) >>> 3;
  }

  /** The number that the first 1 to 8 digits spell, by joining neighbours three times. */
  static int value(long digits, int count) {
    long ones = digits << (64 - 8 * count);
    long pairs = (ones * 10 + (ones >>> 8)) & 0x00ff00ff00ff00ffL;
    long quads = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (int) (quads * 10000 + (quads >>> 32));
  }

  /** The eight digits of a number below 10^8. The multiplications divide by 100 and by 10. */
  static long spell(int number) {
    long high = (number * 109951163L) >>> 40;
    long quads = high | ((number - high * 10000) << 32);
    long hundreds = ((quads * 10486) >>> 20) & 0x0000007f0000007fL;
    long pairs = hundreds | ((quads - hundreds * 100) << 16);
    long tens = ((pairs * 103) >>> 10) & 0x000f000f000f000fL;
    return tens | ((pairs - tens * 10) << 8);
  }
}
