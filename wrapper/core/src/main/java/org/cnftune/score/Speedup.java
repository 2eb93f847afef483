package org.cnftune.score;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A ratio of mean costs, with a 95 % interval from random half-samples of the instances.
 *
 * <p>The interval excludes 1 exactly when a paired permutation test rejects equality, because
 * swapping the two systems on a subset lowers the total difference just when that subset's ratio
 * exceeds 1. So, unlike the bootstrap, it keeps its error rate on few, heavy-tailed times.
 */
record Speedup(double estimate, double low, double high) {
  private static final int SUBSETS = 3999;
  private static final int IN_EACH_TAIL = (SUBSETS + 1) / 40;
  private static final long SEED = 1;

  /** Shorter mean times count as this long, which keeps every ratio finite. */
  private static final double RESOLUTION = 0.001;

  static Speedup of(double[] baseline, double[] challenger) {
    double estimate =
        ratio(Arrays.stream(baseline).sum(), Arrays.stream(challenger).sum(), baseline.length);
    double[] ratios = subsetRatios(baseline, challenger);
    // An empty subset swaps nothing. It ties with the data, so it counts towards both tails.
    int rank = Math.max(0, IN_EACH_TAIL - 1 - (SUBSETS - ratios.length));
    return new Speedup(
        estimate,
        Math.min(estimate, ratios[rank]),
        Math.max(estimate, ratios[ratios.length - 1 - rank]));
  }

  /** The sorted ratios of the subsets that are not empty. */
  private static double[] subsetRatios(double[] baseline, double[] challenger) {
    SplittableRandom random = new SplittableRandom(SEED);
    double[] ratios = new double[SUBSETS];
    int count = 0;
    for (int subset = 0; subset < SUBSETS; subset++) {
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
        ratios[count++] = ratio(before, after, size);
      }
    }
    Arrays.sort(ratios, 0, count);
    return Arrays.copyOf(ratios, count);
  }

  private static double ratio(double before, double after, int size) {
    return Math.max(before / size, RESOLUTION) / Math.max(after / size, RESOLUTION);
  }
}
