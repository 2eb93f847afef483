package org.cnftune.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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

  /** Each group has a luck of its own, so its five formulas tell no more than one. */
  @Test
  void relatedFormulasAreOneUnit() {
    Random random = new Random(1);
    int asFormulas = 0;
    int asGroups = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Runs runs = new Runs();
      for (String system : List.of("a", "b")) {
        double[] luck =
            DoubleStream.generate(() -> Luck.MILD_LOGNORMAL.draw(random)).limit(12).toArray();
        runs.times(system, IntStream.range(0, 60).mapToDouble(i -> luck[i / 5]).toArray());
      }
      UnaryOperator<String> group = name -> "g" + Integer.parseInt(name.substring(1)) / 5;
      asFormulas += Comparison.of(runs.all, "a", "b").verdict() == Verdict.FASTER ? 1 : 0;
      asGroups += Comparison.of(runs.all, "a", "b", group).verdict() == Verdict.FASTER ? 1 : 0;
    }
    assertThat(share("equal, 12 groups of 5, ungrouped", asFormulas)).isGreaterThan(0.1);
    assertThat(share("equal, 12 groups of 5, grouped", asGroups)).isLessThanOrEqualTo(0.05);
  }

  /** The challenger's true PAR10 is far worse, but most samples show none of its timeouts. */
  @Test
  void aGainThatRareTimeoutsCouldCancelIsNeverClaimedWithoutACaution() {
    Random random = new Random(1);
    int faster = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Runs runs = new Runs().times("a", DoubleStream.generate(() -> 0.3).limit(50).toArray());
      runs.times(
          "b",
          DoubleStream.generate(() -> random.nextInt(100) == 0 ? 999 : 0.15).limit(50).toArray());
      Comparison comparison = Comparison.of(runs.all, "a", "b");
      if (comparison.verdict() == Verdict.FASTER) {
        faster++;
        assertThat(comparison.cautions()).anyMatch(caution -> caution.contains("rare timeouts"));
      }
    }
    assertThat(share("1 % timeouts, 50 instances, each with the caution", faster))
        .isGreaterThan(0.5);
    Runs ample = new Runs().times("a", DoubleStream.generate(() -> 90).limit(50).toArray());
    ample.times("b", DoubleStream.generate(() -> 1).limit(50).toArray());
    assertThat(Comparison.of(ample.all, "a", "b").cautions()).isEmpty();
  }

  private static double share(String label, int faster) {
    if (System.getProperty("trials") != null) {
      System.out.printf(Locale.ROOT, "%s: faster in %.1f %%%n", label, 100.0 * faster / TRIALS);
    }
    return (double) faster / TRIALS;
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
    return share(
        "%s, gain %s, %s instances, %s seeds".formatted(luck, gain, instances, seeds), faster);
  }

  @Test
  void theBestOfSeveralEqualSystemsIsRarelyCalledFaster() {
    Random random = new Random(1);
    int alone = 0;
    int together = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Runs runs = new Runs();
      for (int system = 0; system <= 5; system++) {
        runs.times(
            "s" + system,
            DoubleStream.generate(() -> Luck.MILD_LOGNORMAL.draw(random)).limit(12).toArray());
      }
      IntPredicate anyFaster =
          comparisons ->
              IntStream.rangeClosed(1, 5)
                  .anyMatch(
                      system ->
                          Comparison.of(runs.all, "s0", "s" + system, name -> name, comparisons)
                                  .verdict()
                              == Verdict.FASTER);
      alone += anyFaster.test(1) ? 1 : 0;
      together += anyFaster.test(5) ? 1 : 0;
    }
    assertThat(share("best of 5, unadjusted", alone)).isGreaterThan(0.05);
    assertThat(share("best of 5", together)).isLessThanOrEqualTo(0.05);
  }
}
