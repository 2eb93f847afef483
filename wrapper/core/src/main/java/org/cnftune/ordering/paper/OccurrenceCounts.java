package org.cnftune.ordering.paper;

import java.util.Arrays;
import org.cnftune.formula.Formula;
import org.cnftune.parallel.Parallel;

/**
 * Counts each variable's occurrences for the variable criteria. A variable's eight counts are bit
 * fields of one long, its tally, so that an occurrence costs one addition. Before a field can
 * overflow, the tally is added to a row of 64-bit counts and cleared.
 */
public final class OccurrenceCounts {
  // The counts, in the order in which they lie in a tally. The last has all the remaining bits.
  public static final int TOTAL = 0;
  public static final int POSITIVE = 1;
  public static final int NEGATIVE = 2;
  public static final int BINARY = 3;
  public static final int TERNARY = 4;
  public static final int ALL_POSITIVE = 5;
  public static final int ALL_NEGATIVE = 6;
  public static final int CLAUSE_SIZES = 7;

  private static final int COUNTS = 8;
  private static final int BITS = 7;

  /** The top bit of the field that sums clause sizes. */
  private static final int HUGE = 1 << (Long.SIZE - BITS * CLAUSE_SIZES - 1);

  /** The bits that signal a carry. The other small fields never exceed the total's. */
  private static final long HALF_FULL = tally(TOTAL, 1 << (BITS - 1)) | tally(CLAUSE_SIZES, HUGE);

  private final long[] tallies;

  /** By variable, where its wide counts start. The first row is for those that have none. */
  private final int[] rows;

  private long[] wide = new long[COUNTS];
  private int rowsEnd = COUNTS;

  private OccurrenceCounts(Formula formula, int firstClause, int endClause) {
    tallies = new long[formula.variables() + 1];
    rows = new int[tallies.length];
    Parallel.pieces(firstClause, endClause, (from, to) -> count(formula, from, to));
  }

  /** Counts on one thread or two. Each needs tallies of its own, so more would cost much memory. */
  public static OccurrenceCounts of(Formula formula, int threads) {
    int clauses = formula.clauses();
    if (Parallel.worthwhile(threads, clauses) == 1) {
      return new OccurrenceCounts(formula, 0, clauses);
    }
    int[] bounds = {0, clauses / 2, clauses};
    OccurrenceCounts[] halves = new OccurrenceCounts[2];
    Parallel.each(2, i -> halves[i] = new OccurrenceCounts(formula, bounds[i], bounds[i + 1]));
    Parallel.pieces(0, formula.variables() + 1, (from, to) -> halves[0].merge(halves[1], from, to));
    return halves[0];
  }

  /** Tallies are less than half full, so two fit into one. */
  private void merge(OccurrenceCounts other, int from, int to) {
    for (int variable = from; variable < to; variable++) {
      tallies[variable] += other.tallies[variable];
      if (other.rows[variable] != 0) {
        int row = row(variable);
        for (int count = 0; count < COUNTS; count++) {
          wide[row + count] += other.wide[other.rows[variable] + count];
        }
      }
    }
  }

  /** One of a variable's counts. */
  public long get(int count, int variable) {
    long mask = count == CLAUSE_SIZES ? -1 : (1 << BITS) - 1;
    return ((tallies[variable] >>> (BITS * count)) & mask) + wide[rows[variable] + count];
  }

  private void count(Formula formula, int from, int to) {
    for (int clause = from; clause < to; clause++) {
      int start = formula.start(clause);
      int end = formula.end(clause);
      int size = end - start;
      int negatives = ClauseCriterion.negatives(formula, start, end);
      long shape =
          tally(TOTAL, 1)
              | tally(ALL_POSITIVE, equal(negatives, 0))
              | tally(ALL_NEGATIVE, equal(negatives, size))
              | tally(CLAUSE_SIZES, size & (HUGE - 1));
      if (size >> 1 == 1) {
        shape |= tally(BINARY + size - 2, 1);
        add(formula.literal(start), shape, -1);
        add(formula.literal(start + 1), shape, -1);
        add(formula.literal(end - 1), shape, 2 - size);
      } else {
        addAll(formula, start, end, shape);
      }
    }
  }

  private void addAll(Formula formula, int start, int end, long shape) {
    int sizeBeyondTally = (end - start) & -HUGE;
    for (int i = start; i < end; i++) {
      add(formula.literal(i), shape, -1);
      if (sizeBeyondTally > 0) {
        int row = row(Math.abs(formula.literal(i)));
        wide[row + CLAUSE_SIZES] += sizeBeyondTally;
      }
    }
  }

  /** Counts an occurrence if the mask is -1, and nothing if it is 0. */
  private void add(int literal, long shape, long mask) {
    int variable = Math.abs(literal);
    tallies[variable] += mask & (shape | tally(POSITIVE + (literal >>> 31), 1));
    if ((tallies[variable] & HALF_FULL) != 0) {
      carry(variable);
    }
  }

  private void carry(int variable) {
    int row = row(variable);
    for (int count = 0; count < COUNTS; count++) {
      wide[row + count] = get(count, variable);
    }
    tallies[variable] = 0;
  }

  private int row(int variable) {
    if (rows[variable] == 0) {
      rows[variable] = rowsEnd;
      rowsEnd = Math.addExact(rowsEnd, COUNTS);
      if (rowsEnd > wide.length) {
        wide = Arrays.copyOf(wide, Math.addExact(rowsEnd, rowsEnd / 2));
      }
    }
    return rows[variable];
  }

  private static long tally(int count, long value) {
    return value << (BITS * count);
  }

  /** 1 or 0, without a branch, for numbers that are not negative. */
  private static int equal(int a, int b) {
    return ((a ^ b) - 1) >>> 31;
  }
}
