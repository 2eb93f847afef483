package org.cnftune.app.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How much a feature says about the labels, by Quinlan's information gain ratio. */
final class GainRatio {
  private GainRatio() {}

  /** Each feature's mean ratio over the candidates that have both good and bad instances. */
  static double[] ofFeatures(Observations all, Mode mode, int featureCount) {
    Observations data = all.withFeatures();
    int fallback = all.singleBest();
    List<boolean[]> labels =
        IntStream.range(0, data.candidates())
            .mapToObj(candidate -> Labels.of(mode, data, candidate, fallback))
            .filter(good -> entropy(count(good), good.length) > 0)
            .toList();
    if (labels.isEmpty() && mode != Mode.RELATIVE) {
      // Where nothing times out, only the relative labels tell instances apart.
      return ofFeatures(all, Mode.RELATIVE, featureCount);
    }
    double[] ratios = new double[featureCount];
    for (int feature = 0; feature < featureCount; feature++) {
      int column = feature;
      double[] values = data.rows().stream().mapToDouble(row -> row.features()[column]).toArray();
      ratios[feature] = labels.stream().mapToDouble(good -> of(values, good)).average().orElse(0);
    }
    return ratios;
  }

  /**
   * The ratio of the two-way split with the highest gain. As in C4.5 release 8, the gain is first
   * charged for the choice among thresholds, or noise would rank high on few instances.
   */
  static double of(double[] values, boolean[] good) {
    int all = values.length;
    int allGood = count(good);
    Integer[] order = IntStream.range(0, all).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(row -> values[row]));
    double bestGain = 0;
    int bestLower = 0;
    int thresholds = 0;
    int lowerGood = 0;
    for (int lower = 1; lower < all; lower++) {
      lowerGood += good[order[lower - 1]] ? 1 : 0;
      if (values[order[lower - 1]] < values[order[lower]]) {
        thresholds++;
        int upper = all - lower;
        double left =
            lower * entropy(lowerGood, lower) + upper * entropy(allGood - lowerGood, upper);
        double gain = entropy(allGood, all) - left / all;
        if (gain > bestGain) {
          bestGain = gain;
          bestLower = lower;
        }
      }
    }
    return bestLower == 0
        ? 0
        : Math.max(0, bestGain - Math.log(thresholds) / all) / entropy(bestLower, all);
  }

  private static int count(boolean[] good) {
    return (int) IntStream.range(0, good.length).filter(row -> good[row]).count();
  }

  private static double entropy(int some, int all) {
    if (some == 0 || some == all) {
      return 0;
    }
    double share = (double) some / all;
    return -share * Math.log(share) - (1 - share) * Math.log(1 - share);
  }
}
