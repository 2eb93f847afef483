package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some whole lines of a DIMACS file, split into numbers and the marks between them. */
final class Block {
  /** What stands in a file besides numbers. */
  enum Kind {
    COMMENT,
    /** A word that starts with {@code c} inside a clause: a comment, or a damaged literal. */
    COMMENT_IN_CLAUSE,
    HEADER,
    /** The {@code %} line that ends SATLIB's files. */
    TRAILER,
    /** The block's first {@code h}, which is an error in plain CNF. */
    HARD,
    /** The block's first number that is too large for a literal, but may be a weight. */
    WIDE,
    ERROR
  }

  /** Stands among the numbers for the next of the wide ones. */
  static final int WIDE = Integer.MIN_VALUE;

  /** Stands among the wide numbers for {@code h}. */
  static final long HARD = 0;

  /**
   * Something that is no literal, with the block's numbers and lines before it.
   *
   * @param text a comment or header, or what is wrong if a literal was expected
   * @param token the word that is no literal
   */
  record Mark(Kind kind, int numbersBefore, int line, String text, String token) {}

  private static final char HARD_AND_SPACE = 'h' | (' ' << 8);
  private static final long TENTH_OF_WIDEST = Long.divideUnsigned(-1, 10);

  /** By byte: 0 for a space, 1 for a line feed, -1 for whatever needs a closer look. */
  private static final byte[] SEPARATOR = new byte[256];

  static {
    Arrays.fill(SEPARATOR, (byte) -1);
    SEPARATOR[' '] = 0;
    SEPARATOR['\n'] = 1;
  }

  final List<Mark> marks = new ArrayList<>();
  byte[] bytes = new byte[0];
  int length;
  int[] numbers = new int[0];
  int count;
  int lines;

  /** Whether the file ends in this block without a line end, so that the reader added one. */
  boolean lineEndAdded;

  /** Unsigned numbers that are too large for a literal, and {@link #HARD}. */
  long[] wide = new long[0];

  int wideCount;

  /** The line of the last number, from 0. */
  int lastNumberLine;

  private boolean markedHard;
  private boolean markedWide;

  /** Splits the first {@link #length} bytes, which end with a line end. Stops at an error. */
  void scan() {
    if (numbers.length <= length / 2) {
      numbers = new int[bytes.length / 2 + 1];
    }
    marks.clear();
    markedHard = false;
    markedWide = false;
    wideCount = 0;
    count = 0;
    lines = 0;
    ByteBuffer words = Digits.words(bytes);
    for (int at = 0; at < length; ) {
      int stop = Math.min(length, at + 2048);
      at = plainNumbers(words, at, stop);
      if (at < stop) {
        at = otherToken(at);
      }
    }
  }

  /** The line of a number, from 0. It scans the block again, so it is only for messages. */
  int lineOf(int number) {
    Block again = new Block();
    again.bytes = bytes;
    again.length = length;
    again.numbers = new int[number + 1];
    for (int at = 0; again.count <= number; ) {
      at = again.otherToken(at);
    }
    return again.lastNumberLine;
  }

  /** Whether a line starts with {@code h}, even after an error. */
  boolean hasHardLine() {
    for (int at = 0; at + 1 < length; at++) {
      if ((bytes[at] | 0x20) == 'h' && isBlank(bytes[at + 1]) && startsLine(at)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The hot loop: numbers of up to nine characters, each followed by one space or line feed, and
   * every {@code h} but the first.
   */
  private int plainNumbers(ByteBuffer words, int from, int stop) {
    byte[] text = bytes;
    int[] found = numbers;
    int next = count;
    int line = lines;
    int lineEnd = 0;
    int at = from;
    while (at < stop) {
      // The next token's place depends on little else, so that tokens overlap in the processor.
      long word = words.getLong(at);
      if ((char) word == HARD_AND_SPACE && markedHard && wideCount < wide.length) {
        wide[wideCount++] = HARD;
        found[next++] = WIDE;
        lineEnd = 0;
        at += 2;
        continue;
      }
      int size = Digits.tokenLength(word);
      int sign = ((((int) word & 0xff) ^ '-') - 1) >> 31;
      long digits = Digits.aligned(word ^ (sign & ('-' ^ '0')), size);
      int value = Digits.value(digits);
      int end = at + size;
      int separator = SEPARATOR[text[end] & 0xff];
      if (separator < 0 && isDigit(text[end])) {
        value = 10 * value + text[end++] - '0';
        separator = SEPARATOR[text[end] & 0xff];
      }
      if (!Digits.allDecimal(digits) || (separator | (size - 1) | (value + sign)) < 0) {
        break;
      }
      found[next++] = (value ^ sign) - sign;
      lineEnd = separator;
      line += separator;
      at = end + 1;
    }
    if (next > count) {
      lastNumberLine = line - lineEnd;
    }
    count = next;
    lines = line;
    return at;
  }

  private int otherToken(int at) {
    byte first = bytes[at];
    if (isBlank(first)) {
      boolean beforeLineFeed = at + 1 < length && bytes[at + 1] == '\n';
      lines += first == '\n' || (first == '\r' && !beforeLineFeed) ? 1 : 0;
      return at + 1;
    }
    int end = at;
    while (!isBlank(bytes[end])) {
      end++;
    }
    int letter = first | 0x20;
    if (letter == 'h' && end == at + 1) {
      if (!markedHard) {
        markedHard = true;
        markToken(Kind.HARD, at, end);
      }
      return addWide(HARD, end);
    }
    if (letter == 'c' && (startsLine(at) || (end == at + 1 && isBlank(bytes[at - 1])))) {
      return markLine(Kind.COMMENT, at);
    }
    if (first == 'c') {
      boolean inClause = count > 0 && numbers[count - 1] != 0;
      return markLine(inClause ? Kind.COMMENT_IN_CLAUSE : Kind.COMMENT, at);
    }
    if (letter == 'p' && end == at + 1 && startsLine(at)) {
      return markLine(Kind.HEADER, at);
    }
    if (first == '%' && end == at + 1 && startsLine(at)) {
      marks.add(new Mark(Kind.TRAILER, count, lines, "", ""));
      return end;
    }
    return number(at, end);
  }

  private int number(int from, int end) {
    boolean negative = bytes[from] == '-';
    int digits = negative || bytes[from] == '+' ? from + 1 : from;
    long value = 0;
    boolean fits = true;
    int at = digits;
    for (; at < end && isDigit(bytes[at]); at++) {
      int digit = bytes[at] - '0';
      fits &= value >= 0 && (value < TENTH_OF_WIDEST || (value == TENTH_OF_WIDEST && digit <= 5));
      value = value * 10 + digit;
    }
    // As in Kissat, a comment may follow a literal with no space between them.
    boolean whole = at == end || bytes[at] == 'c';
    boolean literal = value >>> 31 == 0;
    if (!whole || !fits || at == digits || (negative && (value == 0 || !literal))) {
      markToken(Kind.ERROR, from, end);
      return length;
    }
    if (!literal) {
      if (!markedWide) {
        markedWide = true;
        markToken(Kind.WIDE, from, end);
      }
      return addWide(value, at);
    }
    numbers[count++] = (int) (negative ? -value : value);
    lastNumberLine = lines;
    return at;
  }

  /** Also passes the space after it, so that the hot loop goes on at once. */
  private int addWide(long value, int end) {
    if (wideCount == wide.length) {
      wide = Arrays.copyOf(wide, 2 * wideCount + 16);
    }
    wide[wideCount++] = value;
    numbers[count++] = WIDE;
    lastNumberLine = lines;
    return bytes[end] == ' ' ? end + 1 : end;
  }

  private void markToken(Kind kind, int from, int end) {
    String token = new String(bytes, from, Math.min(end - from, 200), ISO_8859_1);
    String line = new String(bytes, from, Math.min(length - from, 200), ISO_8859_1);
    String cause =
        kind == Kind.WIDE
            ? Diagnosis.ofLargeLiteral(token)
            : kind == Kind.HARD
                ? Diagnosis.ofHardMark(startsLine(from))
                : Diagnosis.ofToken(token, line, startsLine(from));
    marks.add(new Mark(kind, count, lines, cause, token));
  }

  private int markLine(Kind kind, int from) {
    int end = from;
    while (!isLineEnd(bytes[end])) {
      end++;
    }
    marks.add(new Mark(kind, count, lines, new String(bytes, from, end - from, ISO_8859_1), ""));
    return end;
  }

  private boolean startsLine(int at) {
    int before = at - 1;
    while (before >= 0 && isBlank(bytes[before]) && !isLineEnd(bytes[before])) {
      before--;
    }
    return before < 0 || isLineEnd(bytes[before]);
  }

  static boolean isLineEnd(byte character) {
    return character == '\n' || character == '\r';
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  /** White space, and the Ctrl-Z with which DOS ended files. */
  private static boolean isBlank(byte character) {
    return character == ' ' || (character >= '\t' && character <= '\r') || character == 0x1a;
  }
}
