package org.cnftune.ordering.sort;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cnftune.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** The bucket of each clause. Bucket 0 holds the highest scores. */
public final class Buckets {
  /** The sort writes to the end of every bucket, and all those ends should stay in the cache. */
  private static final int MOST = 1 << 10;

  private static final int CLAUSES_PER_BUCKET = 1 << 11;
  private static final int SAMPLES_PER_BUCKET = 2;

  /** By clause, a label that it shares with the rest of its bucket. */
  private final char[] labels;

  private final int[] ofLabel;
  private final @Nullable IntToDoubleFunction scores;

  Buckets(char[] labels, int[] ofLabel, @Nullable IntToDoubleFunction scores) {
    this.labels = labels;
    this.ofLabel = ofLabel;
    this.scores = scores;
  }

  /** Leaves the clauses in their order. */
  public static Buckets one(int clauses) {
    return new Buckets(new char[clauses], new int[1], null);
  }

  /** For any scores. The buckets evenly cover the range of a sample, without its outliers. */
  public static Buckets byScore(int clauses, IntToDoubleFunction scores, int threads) {
    int count = Math.min(MOST, clauses / CLAUSES_PER_BUCKET + 1);
    double[] sample = new double[SAMPLES_PER_BUCKET * count];
    for (int i = 0; i < sample.length && clauses > 0; i++) {
      sample[i] = scores.applyAsDouble((int) (i * 2654435761L % clauses));
    }
    Arrays.sort(sample);
    int outliers = sample.length / 256;
    double top = sample[sample.length - 1 - outliers];
    // If all sampled scores are equal, a product with this is infinite, or NaN, which casts to 0.
    // The buckets are then still in order.
    double perScore = count / (top - sample[outliers]);
    char[] labels = new char[clauses];
    Parallel.ranges(
        threads,
        clauses,
        (from, to) -> {
          for (int clause = from; clause < to; clause++) {
            int bucket = (int) ((top - scores.applyAsDouble(clause)) * perScore);
            labels[clause] = (char) Math.max(0, Math.min(count - 1, bucket));
          }
        });
    int[] ofLabel = new int[count];
    for (int label = 0; label < count; label++) {
      ofLabel[label] = label;
    }
    return new Buckets(labels, ofLabel, scores);
  }

  int count() {
    return ofLabel.length;
  }

  int of(int clause) {
    return ofLabel[labels[clause]];
  }

  /**
   * The scores by which each bucket must still be sorted, or null if its clauses all tie. Computing
   * them again costs less than keeping them.
   */
  @Nullable IntToDoubleFunction scoresWithin() {
    return scores;
  }
}
