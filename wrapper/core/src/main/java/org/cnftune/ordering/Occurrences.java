package org.cnftune.ordering;

import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;

/**
 * Where each variable occurs. One pass gathers every count: a variable's counts lie side by side,
 * two to a long, so that an occurrence costs four additions in one cache line.
 */
final class Occurrences {
  private static final int SIGNS = 0;
  private static final int SHORT_CLAUSES = 1;
  private static final int PURE_CLAUSES = 2;
  private static final int SIZES = 3;
  private static final int STRIDE = 4;

  private final long[] counts;

  Occurrences(Formula formula) {
    counts = new long[Math.multiplyExact(STRIDE, formula.variables() + 1)];
    Parallel.ranges(1, formula.clauses(), (from, to) -> count(formula, from, to));
  }

  /** Clauses of two or three literals are counted without a loop or a branch between them. */
  static int negatives(Formula formula, int start, int end) {
    int size = end - start;
    if (size >> 1 == 1) {
      int third = size & 1 & (formula.literal(end - 1) >>> 31);
      return (formula.literal(start) >>> 31) + (formula.literal(start + 1) >>> 31) + third;
    }
    int negatives = 0;
    for (int i = start; i < end; i++) {
      negatives += formula.literal(i) >>> 31;
    }
    return negatives;
  }

  private void count(Formula formula, int from, int to) {
    for (int clause = from; clause < to; clause++) {
      int start = formula.start(clause);
      int end = formula.end(clause);
      int size = end - start;
      int negatives = negatives(formula, start, end);
      long shortClause = pair(equal(size, 2), equal(size, 3));
      long pureClause = pair(equal(negatives, 0), equal(negatives, size));
      if (size >> 1 == 1) {
        add(formula.literal(start), -1, shortClause, pureClause, size);
        add(formula.literal(start + 1), -1, shortClause, pureClause, size);
        add(formula.literal(end - 1), 2 - size, shortClause, pureClause, size);
      } else {
        for (int i = start; i < end; i++) {
          add(formula.literal(i), -1, shortClause, pureClause, size);
        }
      }
    }
  }

  /** Counts an occurrence if the mask is -1, and nothing if it is 0. */
  private void add(int literal, long mask, long shortClause, long pureClause, int size) {
    int at = STRIDE * Math.abs(literal);
    counts[at + SIGNS] += mask & pair(~literal >>> 31, literal >>> 31);
    counts[at + SHORT_CLAUSES] += mask & shortClause;
    counts[at + PURE_CLAUSES] += mask & pureClause;
    counts[at + SIZES] += mask & size;
  }

  int total(int variable) {
    return positive(variable) + negative(variable);
  }

  int positive(int variable) {
    return first(variable, SIGNS);
  }

  int negative(int variable) {
    return second(variable, SIGNS);
  }

  int binary(int variable) {
    return first(variable, SHORT_CLAUSES);
  }

  int ternary(int variable) {
    return second(variable, SHORT_CLAUSES);
  }

  int allPositive(int variable) {
    return first(variable, PURE_CLAUSES);
  }

  int allNegative(int variable) {
    return second(variable, PURE_CLAUSES);
  }

  long sizeSum(int variable) {
    return counts[STRIDE * variable + SIZES];
  }

  private int first(int variable, int slot) {
    return (int) counts[STRIDE * variable + slot];
  }

  private int second(int variable, int slot) {
    return (int) (counts[STRIDE * variable + slot] >>> 32);
  }

  private static long pair(long first, long second) {
    return first | (second << 32);
  }

  /** 1 or 0, without a branch, for numbers that are not negative. */
  private static int equal(int a, int b) {
    return ((a ^ b) - 1) >>> 31;
  }
}
