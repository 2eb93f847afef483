package org.cnftune.app.clauses.training;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scores that a classifier gave to useful and to useless clauses. Neither kind is missing. */
public final class ScoredRows {
  private static final int CURVE_STEPS = 100;

  private final double[] useful;
  private final double[] useless;

  ScoredRows(double[] useful, double[] useless) {
    this.useful = Arrays.stream(useful).sorted().toArray();
    this.useless = Arrays.stream(useless).sorted().toArray();
  }

  /** The highest threshold that keeps at least this share of the useful clauses. */
  double thresholdKeeping(double share) {
    int kept = (int) Math.ceil(share * useful.length - 1e-9);
    return useful[useful.length - Math.max(1, kept)];
  }

  Confusion at(double threshold) {
    int usefulThrown = below(useful, threshold);
    int uselessThrown = below(useless, threshold);
    return new Confusion(
        threshold,
        useful.length - usefulThrown,
        usefulThrown,
        useless.length - uselessThrown,
        uselessThrown);
  }

  /** The area under the ROC curve: how often a useful clause outscores a useless one, ties half. */
  public double auc() {
    double wins = 0;
    for (double score : useful) {
      wins += (below(useless, score) + (double) below(useless, Math.nextUp(score))) / 2;
    }
    return wins / useful.length / useless.length;
  }

  /** The matrices of thresholds from high to low. */
  public List<Confusion> curve() {
    return IntStream.rangeClosed(1, CURVE_STEPS)
        .mapToObj(step -> at(thresholdKeeping(step / (double) CURVE_STEPS)))
        .distinct()
        .toList();
  }

  private static int below(double[] sorted, double threshold) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < threshold) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
