package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
    ERROR
  }

  /** A line that is no clause, with the block's numbers and lines before it. */
  record Mark(Kind kind, int numbersBefore, int line, String text) {}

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

  /** The line of the last number, from 0. */
  int lastNumberLine;

  /** Splits the first {@link #length} bytes, which end with a line end. Stops at an error. */
  void scan() {
    if (numbers.length <= length / 2) {
      numbers = new int[bytes.length / 2 + 1];
    }
    marks.clear();
    count = 0;
    lines = 0;
    for (int at = 0; at < length; ) {
      int stop = Math.min(length, at + 2048);
      at = plainNumbers(at, stop);
      if (at < stop) {
        at = otherToken(at);
      }
    }
  }

  /** The hot loop: numbers of up to nine characters, each followed by one space or line feed. */
  private int plainNumbers(int from, int stop) {
    byte[] text = bytes;
    int[] found = numbers;
    int next = count;
    int line = lines;
    int lineEnd = 0;
    int at = from;
    while (at < stop) {
      // The next token's place depends on little else, so that tokens overlap in the processor.
      long word = Digits.load(text, at);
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
      marks.add(new Mark(Kind.TRAILER, count, lines, ""));
      return end;
    }
    return number(at, end);
  }

  private int number(int from, int end) {
    boolean negative = bytes[from] == '-';
    int digits = negative || bytes[from] == '+' ? from + 1 : from;
    long value = 0;
    int at = digits;
    for (; at < end && isDigit(bytes[at]); at++) {
      value = Math.min(value * 10 + bytes[at] - '0', 1L << 40);
    }
    // As in Kissat, a comment may follow a literal with no space between them.
    boolean whole = at == end || bytes[at] == 'c';
    if (!whole || at == digits || value > Integer.MAX_VALUE || (negative && value == 0)) {
      String token = new String(bytes, from, Math.min(end - from, 200), ISO_8859_1);
      String line = new String(bytes, from, Math.min(length - from, 200), ISO_8859_1);
      marks.add(
          new Mark(Kind.ERROR, count, lines, Diagnosis.ofToken(token, line, startsLine(from))));
      return length;
    }
    numbers[count++] = (int) (negative ? -value : value);
    lastNumberLine = lines;
    return at;
  }

  private int markLine(Kind kind, int from) {
    int end = from;
    while (!isLineEnd(bytes[end])) {
      end++;
    }
    marks.add(new Mark(kind, count, lines, new String(bytes, from, end - from, ISO_8859_1)));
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
