package org.cnftune.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How often the verdict is right on simulated times. {@code -Dtrials=N} prints the figures. */
class VerdictSimulationTest {
  private static final int TRIALS = Integer.getInteger("trials", 200);

  /** A run's luck: the factor by which it differs from its instance's hardness. */
  enum Luck {
    MILD_LOGNORMAL,
    WILD_LOGNORMAL,
    EXPONENTIAL,
    PARETO;

    double draw(Random random) {
      return switch (this) {
        case MILD_LOGNORMAL -> Math.exp(0.5 * random.nextGaussian());
        case WILD_LOGNORMAL -> Math.exp(1.5 * random.nextGaussian());
        case EXPONENTIAL -> -Math.log(1 - random.nextDouble());
        case PARETO -> 0.5 / (1 - random.nextDouble());
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void equalSystemsAreRarelyCalledFaster(Luck luck) {
    for (int instances : new int[] {Comparison.MINIMUM_INSTANCES, 15, 30, 100}) {
      assertThat(calledFaster(luck, instances, 1, 1)).isLessThanOrEqualTo(0.05);
    }
  }

  /** The floors guard the power that the test has: with one seed, only mild noise gives much. */
  @ParameterizedTest
  @CsvSource({
    "MILD_LOGNORMAL, 0.8, 0.8",
    "EXPONENTIAL, 0.4, 0.75",
    "PARETO, 0.2, 0.3",
    "WILD_LOGNORMAL, 0.15, 0.4"
  })
  void aTwofoldGainOnThirtyInstancesIsFound(Luck luck, double withOneSeed, double withFive) {
    assertThat(calledFaster(luck, 30, 1, 2)).isGreaterThan(withOneSeed);
    assertThat(calledFaster(luck, 30, 5, 2)).isGreaterThan(withFive);
  }

  private static double calledFaster(Luck luck, int instances, int seeds, double gain) {
    Random random = new Random(instances);
    int faster = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] hardness =
          DoubleStream.generate(() -> 10 * Math.exp(random.nextGaussian()))
              .limit(instances)
              .toArray();
      Runs runs = new Runs();
      for (int seed = 0; seed < seeds; seed++) {
        runs.times("a", DoubleStream.of(hardness).map(h -> h * luck.draw(random)).toArray());
        runs.times("b", DoubleStream.of(hardness).map(h -> h * luck.draw(random) / gain).toArray());
      }
      faster += Comparison.of(runs.all, "a", "b").verdict() == Verdict.FASTER ? 1 : 0;
    }
    if (System.getProperty("trials") != null) {
      System.out.printf(
          Locale.ROOT,
          "%s, gain %.0f, %d instances, %d seeds: faster in %.1f %%%n",
          luck,
          gain,
          instances,
          seeds,
          100.0 * faster / TRIALS);
    }
    return (double) faster / TRIALS;
  }
}
