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

  /** The bytes before the next space or control character, at most 9. */
  static int tokenLength(byte[] text, int at) {
    long blanks = ~(load(text, at) + 0x5f5f5f5f5f5f5f5fL) & 0x8080808080808080L;
    int length = Long.numberOfTrailingZeros(blanks) >>> 3;
    return length + ((length >>> 3) & ((' ' - text[at + 8]) >>> 31));
  }

  /** The first 1 to 8 characters of a word as the last of eight digits. */
  static long aligned(long word, int count) {
    return (word ^ ZEROS) << (64 - 8 * count);
  }

  static boolean allDecimal(long digits) {
    return (((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L) == 0;
  }

  /** The number that eight digits spell, by joining neighbours three times. */
  static int value(long ones) {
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
