package org.cnftune.ordering;

import org.cnftune.formula.Formula;

/**
 * Sorts a clause by its variables' scores, highest first, ties in input order. Short clauses count
 * each literal's rank instead of swapping, because comparisons of scores are unpredictable.
 */
final class LiteralSort {
  private static final int LONG_CLAUSE = 48;

  private LiteralSort() {}

  static void copySorted(
      Formula formula, int start, int size, double[] scores, int[] target, int at) {
    if (size == 2) {
      pair(formula.literal(start), formula.literal(start + 1), scores, target, at);
    } else if (size == 3) {
      triple(formula, start, scores, target, at);
    } else if (size < LONG_CLAUSE) {
      byRank(formula, start, size, scores, target, at);
    } else {
      int[] order =
          ScoreSort.descending(size, i -> scores[Math.abs(formula.literal(start + i))], 1);
      for (int i = 0; i < size; i++) {
        target[at + i] = formula.literal(start + order[i]);
      }
    }
  }

  private static void pair(int a, int b, double[] scores, int[] target, int at) {
    int swapped = below(scores[Math.abs(a)], scores[Math.abs(b)]);
    target[at + swapped] = a;
    target[at + 1 - swapped] = b;
  }

  private static void triple(Formula formula, int start, double[] scores, int[] target, int at) {
    int a = formula.literal(start);
    int b = formula.literal(start + 1);
    int c = formula.literal(start + 2);
    int ab = below(scores[Math.abs(a)], scores[Math.abs(b)]);
    int ac = below(scores[Math.abs(a)], scores[Math.abs(c)]);
    int bc = below(scores[Math.abs(b)], scores[Math.abs(c)]);
    target[at + ab + ac] = a;
    target[at + 1 - ab + bc] = b;
    target[at + 2 - ac - bc] = c;
  }

  private static void byRank(
      Formula formula, int start, int size, double[] scores, int[] target, int at) {
    for (int i = 0; i < size; i++) {
      double own = scores[Math.abs(formula.literal(start + i))];
      int rank = 0;
      for (int j = 0; j < size; j++) {
        double other = scores[Math.abs(formula.literal(start + j))];
        int earlier = (j - i) >>> 31;
        rank += below(own, other) | (earlier & (1 - below(other, own)));
      }
      target[at + rank] = formula.literal(start + i);
    }
  }

  /** 1 if a is less than b, else 0. Scores are sums that start at 0.0, so none is -0.0. */
  private static int below(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }
}
