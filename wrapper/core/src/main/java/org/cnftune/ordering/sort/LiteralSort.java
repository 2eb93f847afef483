package org.cnftune.ordering.sort;

import org.cnftune.formula.Formula;
import org.cnftune.parallel.Parallel;

/**
 * Copies clauses with their literals sorted by their variables' scores, highest first, ties in
 * input order. Short clauses count each literal's rank instead of swapping, because comparisons of
 * scores are unpredictable.
 */
final class LiteralSort {
  private static final int LONG_CLAUSE = 48;

  private final Formula formula;
  private final double[] scores;
  private final int[] target;
  private final int[] ranks = new int[LONG_CLAUSE];
  private final double[] keys = new double[LONG_CLAUSE];

  /** The clauses at hand that have neither two literals nor three. */
  private final int[] others = new int[Parallel.PIECE];

  LiteralSort(Formula formula, double[] variableScores, int[] target) {
    this.formula = formula;
    scores = variableScores;
    this.target = target;
  }

  /** Copies a piece of the formula, each clause to the target from its own place on. */
  void copy(int from, int to, int[] places) {
    copyOthers(copyShort(from, to, places), from, places);
  }

  /** Copies the clauses of two or three literals. Lists the others, and returns their number. */
  private int copyShort(int from, int to, int[] places) {
    int count = 0;
    for (int clause = from; clause < to; clause++) {
      int size = formula.size(clause);
      if (size >> 1 == 1) {
        twoOrThree(formula.start(clause), size, places[clause - from]);
      } else {
        others[count++] = clause;
      }
    }
    return count;
  }

  private void copyOthers(int count, int from, int[] places) {
    for (int i = 0; i < count; i++) {
      int start = formula.start(others[i]);
      int size = formula.size(others[i]);
      int at = places[others[i] - from];
      if (size == 4) {
        four(start, at);
      } else if (size < LONG_CLAUSE) {
        byRank(start, size, at);
      } else {
        byRadix(start, size, at);
      }
    }
  }

  /** Avoids a branch on the size: in a binary clause c repeats b, and its write is overwritten. */
  private void twoOrThree(int start, int size, int at) {
    int a = formula.literal(start);
    int b = formula.literal(start + 1);
    int c = formula.literal(start + size - 1);
    int ab = below(score(a), score(b));
    int ac = below(score(a), score(c)) & size;
    int bc = below(score(b), score(c));
    target[at + size - 1 - ac - bc] = c;
    target[at + ab + ac] = a;
    target[at + 1 - ab + bc] = b;
  }

  private void four(int start, int at) {
    int a = formula.literal(start);
    int b = formula.literal(start + 1);
    int c = formula.literal(start + 2);
    int d = formula.literal(start + 3);
    int ab = below(score(a), score(b));
    int ac = below(score(a), score(c));
    int ad = below(score(a), score(d));
    int bc = below(score(b), score(c));
    int bd = below(score(b), score(d));
    int cd = below(score(c), score(d));
    target[at + ab + ac + ad] = a;
    target[at + 1 - ab + bc + bd] = b;
    target[at + 2 - ac - bc + cd] = c;
    target[at + 3 - ad - bd - cd] = d;
  }

  private void byRank(int start, int size, int at) {
    for (int later = 0; later < size; later++) {
      double own = score(formula.literal(start + later));
      int rank = later;
      for (int earlier = 0; earlier < later; earlier++) {
        int overtaken = below(keys[earlier], own);
        ranks[earlier] += overtaken;
        rank -= overtaken;
      }
      ranks[later] = rank;
      keys[later] = own;
    }
    for (int i = 0; i < size; i++) {
      target[at + ranks[i]] = formula.literal(start + i);
    }
  }

  private void byRadix(int start, int size, int at) {
    int[] order = ScoreSort.descending(size, i -> score(formula.literal(start + i)));
    for (int i = 0; i < size; i++) {
      target[at + i] = formula.literal(start + order[i]);
    }
  }

  private double score(int literal) {
    return scores[Math.abs(literal)];
  }

  /** 1 if a is less than b, else 0. Scores are sums that start at 0.0, so none is -0.0. */
  private static int below(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }
}
