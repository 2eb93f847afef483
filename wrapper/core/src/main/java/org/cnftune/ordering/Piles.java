package org.cnftune.ordering;

import java.util.Arrays;

/**
 * The piles that clauses are dealt onto: one for each step down from a top score.
 *
 * @param scores each clause's score; computing it twice costs less than keeping it
 * @param exact whether the clauses of a pile all tie, so that it needs no sorting
 */
record Piles(int count, ScoreSort.Scores scores, double top, double perScore, boolean exact) {
  /** Leaves the clauses in their order. */
  static final Piles ONE = byRank(1, clause -> 0);

  /** Dealing writes to the end of every pile, and all those ends should stay in the cache. */
  private static final int MOST = 1 << 10;

  private static final int CLAUSES_PER_PILE = 1 << 11;
  private static final int SAMPLES_PER_PILE = 2;

  /** For scores that are 0, -1, -2 and so on. */
  static Piles byRank(int count, ScoreSort.Scores scores) {
    return new Piles(count, scores, 0, 1, true);
  }

  /** For any scores. The steps cover the range of a sample, without its outliers. */
  static Piles byScore(int clauses, ScoreSort.Scores scores) {
    int count = Math.min(MOST, clauses / CLAUSES_PER_PILE + 1);
    double[] sample = new double[SAMPLES_PER_PILE * count];
    for (int i = 0; i < sample.length && clauses > 0; i++) {
      sample[i] = scores.of((int) (i * 2654435761L % clauses));
    }
    Arrays.sort(sample);
    int outliers = sample.length / 256;
    double top = sample[sample.length - 1 - outliers];
    return new Piles(count, scores, top, count / (top - sample[outliers]), false);
  }

  /** An empty range gives infinities, and NaN, which becomes 0. Those are in order too. */
  int of(double score) {
    return Math.max(0, Math.min(count - 1, (int) ((top - score) * perScore)));
  }
}
