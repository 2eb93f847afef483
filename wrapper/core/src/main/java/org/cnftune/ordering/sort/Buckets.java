package org.cnftune.ordering.sort;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Maps a clause's score to a bucket. Bucket 0 holds the highest scores.
 *
 * @param scores each clause's score; computing it twice costs less than keeping it
 * @param exact whether the clauses of a bucket all tie, so that it needs no sorting
 */
public record Buckets(
    int count, IntToDoubleFunction scores, double top, double perScore, boolean exact) {
  /** The sort writes to the end of every bucket, and all those ends should stay in the cache. */
  private static final int MOST = 1 << 10;

  private static final int CLAUSES_PER_BUCKET = 1 << 11;
  private static final int SAMPLES_PER_BUCKET = 2;

  /** Leaves the clauses in their order. */
  public static Buckets one() {
    return byRank(1, clause -> 0);
  }

  /** For scores that are 0, -1, -2 and so on. */
  public static Buckets byRank(int count, IntToDoubleFunction scores) {
    return new Buckets(count, scores, 0, 1, true);
  }

  /** For any scores. The buckets evenly cover the range of a sample, without its outliers. */
  public static Buckets byScore(int clauses, IntToDoubleFunction scores) {
    int count = Math.min(MOST, clauses / CLAUSES_PER_BUCKET + 1);
    double[] sample = new double[SAMPLES_PER_BUCKET * count];
    for (int i = 0; i < sample.length && clauses > 0; i++) {
      sample[i] = scores.applyAsDouble((int) (i * 2654435761L % clauses));
    }
    Arrays.sort(sample);
    int outliers = sample.length / 256;
    double top = sample[sample.length - 1 - outliers];
    return new Buckets(count, scores, top, count / (top - sample[outliers]), false);
  }

  /**
   * A score's bucket. If all sampled scores are equal, the product is infinite, or NaN, which casts
   * to 0. The buckets are then still in order.
   */
  public int of(double score) {
    return Math.max(0, Math.min(count - 1, (int) ((top - score) * perScore)));
  }
}
