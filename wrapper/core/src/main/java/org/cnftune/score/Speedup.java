package org.cnftune.score;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A ratio of mean costs, with a 95 % interval from random half-samples of the instances.
 *
 * <p>The interval excludes 1 exactly when a paired permutation test rejects equality, because
 * swapping the two systems on a subset lowers the total difference just when that subset's ratio
 * exceeds 1. So, unlike the bootstrap, it keeps its error rate on few, heavy-tailed times.
 */
public record Speedup(double estimate, double low, double high) {
  /** A single comparison draws this many subsets, less one. Several draw more, up to a limit. */
  private static final int SUBSETS = 4000;

  private static final int MOST_SUBSETS = 200_000;
  private static final long SEED = 1;

  /** Shorter mean times count as this long, which keeps every ratio finite. */
  private static final double RESOLUTION = 0.001;

  /** A speed-up from two sums over so many units. */
  @FunctionalInterface
  private interface Statistic {
    double of(double first, double second, int size);
  }

  /**
   * The geometric mean of the ratios of times, over units of related formulas. An unsolved run
   * counts its cutoff.
   */
  public static Speedup typical(
      List<RunsByFormula> units, String baseline, String challenger, int comparisons) {
    return units.isEmpty()
        ? new Speedup(1, 1, 1)
        : of(
            units.stream()
                .mapToDouble(each -> each.size() * Math.log(each.meanRatio(baseline, challenger)))
                .toArray(),
            units.stream().mapToDouble(RunsByFormula::size).toArray(),
            comparisons,
            (sum, count, size) -> Math.exp(sum / Math.max(1, count)));
  }

  /** The interval is widened so that all of so many comparisons hold together (Bonferroni). */
  static Speedup of(double[] baseline, double[] challenger, int comparisons) {
    return of(baseline, challenger, comparisons, Speedup::ratio);
  }

  private static Speedup of(
      double[] baseline, double[] challenger, int comparisons, Statistic statistic) {
    int subsets = (int) Math.min(MOST_SUBSETS, (long) SUBSETS * comparisons) - 1;
    double estimate =
        statistic.of(
            Arrays.stream(baseline).sum(), Arrays.stream(challenger).sum(), baseline.length);
    double[] ratios = subsetRatios(baseline, challenger, subsets, statistic);
    // An empty subset swaps nothing. It ties with the data, so it counts towards both tails.
    int rank = (subsets + 1) / 40 / comparisons - 1 - (subsets - ratios.length);
    if (rank < 0) {
      // There are too few instances for any outcome to be that rare.
      return new Speedup(
          estimate,
          Math.min(1, Math.min(estimate, ratios[0])),
          Math.max(1, Math.max(estimate, ratios[ratios.length - 1])));
    }
    return new Speedup(
        estimate,
        Math.min(estimate, ratios[rank]),
        Math.max(estimate, ratios[ratios.length - 1 - rank]));
  }

  /** The sorted ratios of the subsets that are not empty. */
  private static double[] subsetRatios(
      double[] baseline, double[] challenger, int subsets, Statistic statistic) {
    SplittableRandom random = new SplittableRandom(SEED);
    double[] ratios = new double[subsets];
    int count = 0;
    for (int subset = 0; subset < subsets; subset++) {
      double before = 0;
      double after = 0;
      int size = 0;
      for (int start = 0; start < baseline.length; start += Long.SIZE) {
        long members = random.nextLong() >>> Math.max(0, start + Long.SIZE - baseline.length);
        for (; members != 0; members &= members - 1) {
          int instance = start + Long.numberOfTrailingZeros(members);
          before += baseline[instance];
          after += challenger[instance];
          size++;
        }
      }
      if (size > 0) {
        ratios[count++] = statistic.of(before, after, size);
      }
    }
    Arrays.sort(ratios, 0, count);
    return Arrays.copyOf(ratios, count);
  }

  private static double ratio(double before, double after, int size) {
    return Math.max(before / size, RESOLUTION) / Math.max(after / size, RESOLUTION);
  }

  /** The same estimate, with an interval that includes 1. */
  Speedup withoutClaim() {
    return new Speedup(estimate, Math.min(1, low), Math.max(1, high));
  }
}
