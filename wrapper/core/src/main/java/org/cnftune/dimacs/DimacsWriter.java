package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import org.cnftune.formula.Clauses;
import org.cnftune.internal.Parallel;

/** Spells blocks of clauses in parallel and writes them in order. */
final class DimacsWriter {
  private static final int BLOCK_CLAUSES = 1 << 13;
  private static final int BLOCK_NUMBERS = 1 << 18;
  private static final int WIDEST_NUMBER = "-2147483647 ".length();
  private static final int EIGHT_DIGITS = 100_000_000;

  private final Clauses clauses;
  private final OutputStream out;
  private int nextClause;

  private DimacsWriter(Clauses clauses, OutputStream out) {
    this.clauses = clauses;
    this.out = out;
  }

  /** Comments follow the header, where model counters look for weights and projections. */
  static void write(Clauses clauses, OutputStream out, int threads) throws IOException {
    StringBuilder head = new StringBuilder("p cnf ");
    head.append(clauses.variables()).append(' ').append(clauses.clauses()).append('\n');
    for (String comment : clauses.comments()) {
      head.append(comment).append('\n');
    }
    out.write(head.toString().getBytes(ISO_8859_1));
    DimacsWriter writer = new DimacsWriter(clauses, out);
    Pipeline.run(Parallel.worthwhile(threads, clauses.clauses()), () -> writer.new Spelling());
    out.flush();
  }

  /** The hot loop. It has no branch on sign, width or clause end, which are unpredictable. */
  private static int spell(int[] numbers, int from, int to, byte[] text, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      int number = numbers[i];
      int value = Math.abs(number);
      text[at] = '-';
      at += number >>> 31;
      if (value < EIGHT_DIGITS) {
        long digits = Digits.spell(value);
        int leadingZeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >>> 3;
        Digits.store(text, at, (digits | Digits.ZEROS) >>> (8 * leadingZeros));
        at += 8 - leadingZeros;
      } else {
        at = spellWide(value, text, at);
      }
      int endsClause = (value - 1) >> 31;
      text[at++] = (byte) (' ' + (endsClause & ('\n' - ' ')));
    }
    return at;
  }

  private static int spellWide(int value, byte[] text, int at) {
    byte[] digits = Integer.toString(value).getBytes(ISO_8859_1);
    System.arraycopy(digits, 0, text, at, digits.length);
    return at + digits.length;
  }

  private final class Spelling implements Pipeline.Stage {
    private int[] numbers = new int[0];
    private byte[] text = new byte[0];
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
        text = new byte[Math.multiplyExact(numbers.length + 1, WIDEST_NUMBER)];
      }
      clauses.copy(from, end, numbers);
      length = 0;
      for (int i = 0; i < count; i += 512) {
        length = spell(numbers, i, Math.min(count, i + 512), text, length);
      }
      from = end;
    }

    @Override
    public void commit() throws IOException {
      out.write(text, 0, length);
      while (from < to) {
        work();
        out.write(text, 0, length);
      }
    }
  }
}
