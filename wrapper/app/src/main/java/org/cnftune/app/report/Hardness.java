package org.cnftune.app.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Separates what a configuration does from how hard its instances were, by fitting log time as the
 * sum of the two. A capped run counts as its expected time given that it exceeds the cap.
 */
final class Hardness {
  private static final int ROUNDS = 30;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final List<Run> runs;
  private final int configurations;
  private final int instances;

  record Run(int configuration, int instance, double logTime, boolean capped) {}

  Hardness(List<Run> runs, int configurations, int instances) {
    this.runs = runs;
    this.configurations = configurations;
    this.instances = instances;
  }

  /** Each configuration's mean log time above the hardness of the instances that it ran on. */
  double[] configurationEffects() {
    double[] times = runs.stream().mapToDouble(Run::logTime).toArray();
    double[] effects = new double[configurations];
    for (int round = 0; round < ROUNDS; round++) {
      double[] hardness = hardness(times, effects);
      IntToDoubleFunction excess = i -> times[i] - hardness[runs.get(i).instance()];
      // Shrinking each effect by one extra run of effect 0 keeps a configuration with a single run
      // from absorbing its instance's hardness. The forest does its own smoothing, so the last
      // round goes without.
      boolean last = round == ROUNDS - 1;
      effects = means(configurations, Run::configuration, excess, last ? 0 : 1);
      double spread = Math.max(0.05, rootMeanSquare(excess));
      for (int i = 0; i < times.length; i++) {
        Run run = runs.get(i);
        if (run.capped()) {
          double predicted = hardness[run.instance()] + effects[run.configuration()];
          times[i] = expectedAbove(run.logTime(), predicted, spread);
        }
      }
    }
    return effects;
  }

  private double[] hardness(double[] times, double[] effects) {
    return means(instances, Run::instance, i -> times[i] - effects[runs.get(i).configuration()], 0);
  }

  private double[] means(
      int groups, ToIntFunction<Run> group, IntToDoubleFunction value, int extraZeros) {
    double[] sums = new double[groups];
    int[] counts = new int[groups];
    for (int i = 0; i < runs.size(); i++) {
      int own = group.applyAsInt(runs.get(i));
      sums[own] += value.applyAsDouble(i);
      counts[own]++;
    }
    return IntStream.range(0, groups)
        .mapToDouble(g -> sums[g] / (counts[g] + extraZeros))
        .toArray();
  }

  private double rootMeanSquare(IntToDoubleFunction value) {
    return Math.sqrt(
        IntStream.range(0, runs.size()).mapToDouble(value).map(v -> v * v).average().orElse(0));
  }

  /** The mean of a normal distribution's tail above the bound. */
  private static double expectedAbove(double bound, double mean, double spread) {
    double z = (bound - mean) / spread;
    return z > 6 ? bound : mean + spread * NORMAL.density(z) / NORMAL.cumulativeProbability(-z);
  }
}
