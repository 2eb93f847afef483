package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.WcnfForm;
import org.cnftune.formula.WcnfHeader;
import org.cnftune.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** Spells blocks of clauses in parallel and writes them in order. */
final class DimacsWriter extends Pipeline {
  private static final int BLOCK_CLAUSES = 1 << 13;
  private static final int BLOCK_NUMBERS = 1 << 18;
  private static final int WIDEST_NUMBER = "-2147483647 ".length();
  private static final int WIDEST_WEIGHT = 3 * Long.BYTES;
  private static final int EIGHT_DIGITS = 100_000_000;

  private final Clauses clauses;
  private final OutputStream out;
  private final OptionalLong top;

  /** What starts a hard clause, with its space, padded to whole words; absent for plain CNF. */
  private final @Nullable ByteBuffer hardMark;

  private final int hardMarkLength;
  private int nextClause;

  private DimacsWriter(Clauses clauses, OutputStream out) {
    this.clauses = clauses;
    this.out = out;
    Optional<WcnfHeader> wcnf = clauses.wcnf();
    top = wcnf.isPresent() ? wcnf.get().top() : OptionalLong.empty();
    String mark = top.isPresent() ? Long.toUnsignedString(top.getAsLong()) + " " : "h ";
    hardMark =
        wcnf.isPresent()
            ? Digits.words(Arrays.copyOf(mark.getBytes(ISO_8859_1), WIDEST_WEIGHT))
            : null;
    hardMarkLength = mark.length();
  }

  static void write(Clauses clauses, OutputStream out, int threads) throws IOException {
    out.write(head(clauses).getBytes(ISO_8859_1));
    Parallel.each(Parallel.worthwhile(threads, clauses.clauses()), new DimacsWriter(clauses, out));
  }

  @Override
  Stage newStage() {
    return new Spelling();
  }

  /**
   * Each comment stays on its side of the header. Model counters look for weights after it, and
   * drat-trim reads a comment there as an empty clause if the proof is binary.
   */
  private static String head(Clauses clauses) {
    List<String> lines = new ArrayList<>(clauses.comments());
    String counts = clauses.variables() + " " + clauses.clauses();
    Optional<WcnfHeader> wcnf = clauses.wcnf();
    if (wcnf.isEmpty()) {
      lines.add(clauses.leadingComments(), "p cnf " + counts);
    } else if (wcnf.get().form() == WcnfForm.CLASSIC) {
      OptionalLong top = wcnf.get().top();
      lines.add(
          clauses.leadingComments(),
          "p wcnf "
              + counts
              + (top.isPresent() ? " " + Long.toUnsignedString(top.getAsLong()) : ""));
    }
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }

  /** Spells an unsigned weight and the space after it. */
  private static int spellWeight(long weight, ByteBuffer text, int start) {
    int at = spellDigits(weight, text, start);
    text.put(at, (byte) ' ');
    return at + 1;
  }

  private static int spellDigits(long value, ByteBuffer text, int start) {
    if (value < 0 || value >= EIGHT_DIGITS) {
      long high = (value >>> 1) / (EIGHT_DIGITS / 2);
      int at = spellDigits(high, text, start);
      text.putLong(at, Digits.spell((int) (value - high * EIGHT_DIGITS)) | Digits.ZEROS);
      return at + 8;
    }
    long digits = Digits.spell((int) value);
    int leadingZeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >>> 3;
    text.putLong(start, (digits | Digits.ZEROS) >>> (8 * leadingZeros));
    return start + 8 - leadingZeros;
  }

  /** The hot loop. It has no branch on sign, width or clause end, which are unpredictable. */
  private static int spell(int[] numbers, int from, int to, ByteBuffer text, int start) {
    byte[] bytes = Digits.bytes(text);
    int at = start;
    for (int i = from; i < to; i++) {
      int number = numbers[i];
      int value = Math.abs(number);
      bytes[at] = '-';
      at += number >>> 31;
      if (value < EIGHT_DIGITS) {
        long digits = Digits.spell(value);
        int leadingZeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >>> 3;
        text.putLong(at, (digits | Digits.ZEROS) >>> (8 * leadingZeros));
        at += 8 - leadingZeros;
      } else {
        at = spellWide(value, text, at);
      }
      int endsClause = (value - 1) >> 31;
      bytes[at++] = (byte) (' ' + (endsClause & ('\n' - ' ')));
    }
    return at;
  }

  private static int spellWide(int value, ByteBuffer text, int at) {
    byte[] digits = Integer.toString(value).getBytes(ISO_8859_1);
    text.put(at, digits);
    return at + digits.length;
  }

  private final class Spelling implements Stage {
    private int[] numbers = new int[0];
    private ByteBuffer text = Digits.words(new byte[0]);
    private int length;
    private int from;
    private int to;

    @Override
    public boolean fetch() {
      from = nextClause;
      to = Math.min(clauses.clauses(), from + BLOCK_CLAUSES);
      nextClause = to;
      return from < to;
    }

    /** Spells the block, or its start when the clauses are so long that buffers would swell. */
    @Override
    public void work() {
      int end = from;
      int count = 0;
      while (end < to && count < BLOCK_NUMBERS) {
        count += clauses.size(end++) + 1;
      }
      if (numbers.length < count) {
        numbers = new int[count + count / 8];
        int weights = hardMark == null ? 0 : BLOCK_CLAUSES * WIDEST_WEIGHT;
        text =
            Digits.words(
                new byte[Math.toIntExact((numbers.length + 1L) * WIDEST_NUMBER + weights)]);
      }
      clauses.copy(from, end, numbers);
      length = 0;
      if (hardMark == null) {
        for (int i = 0; i < count; i += 512) {
          length = spell(numbers, i, Math.min(count, i + 512), text, length);
        }
      } else {
        for (int clause = from, number = 0; clause < end; clause += 128) {
          number = spellWeighted(clause, Math.min(end, clause + 128), number, hardMark);
        }
      }
      from = end;
    }

    /** Spells some clauses whose numbers start at {@code firstNumber}, and returns their end. */
    private int spellWeighted(int first, int end, int firstNumber, ByteBuffer hard) {
      int number = firstNumber;
      int at = length;
      for (int clause = first; clause < end; clause++) {
        long weight = clauses.statedWeight(clause);
        if (weight >= 0) {
          at = spellWeight(weight, text, at);
        } else if (weight == Clauses.HARD || top.isEmpty()) {
          text.putLong(at, hard.getLong(0));
          text.putLong(at + 8, hard.getLong(8));
          text.putLong(at + 16, hard.getLong(16));
          at += hardMarkLength;
        } else {
          at = spellWeight(top.getAsLong() + (Clauses.HARD - weight), text, at);
        }
        int next = number + clauses.size(clause) + 1;
        at = spell(numbers, number, next, text, at);
        number = next;
      }
      length = at;
      return number;
    }

    @Override
    public void commit() throws IOException {
      out.write(Digits.bytes(text), 0, length);
      while (from < to) {
        work();
        out.write(Digits.bytes(text), 0, length);
      }
    }
  }
}
