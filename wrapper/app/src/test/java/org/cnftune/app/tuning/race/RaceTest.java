package org.cnftune.app.tuning.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.app.tuning.race.CensoredRegression.Term;
import org.cnftune.testing.LongTest;
import org.junit.jupiter.api.Test;

/** The race on simulated solvers. */
final class RaceTest {
  @Test
  @LongTest
  void aFewHundredRunsCombineSeveralSmallGains() {
    int trials = 3;
    double logs = 0;
    for (int seed = 1; seed <= trials; seed++) {
      SimulatedSolver solver = new SimulatedSolver(seed, 0.3);
      SolverConfiguration best = solver.race(150);
      double bestPart =
          best.parameters().entrySet().stream()
              .mapToDouble(each -> solver.speedup(Problems.ORIGINAL.with(Map.ofEntries(each))))
              .max()
              .orElse(1);
      assertThat(solver.speedup(best)).isGreaterThan(bestPart);
      logs += Math.log(solver.speedup(best));
    }
    assertThat(Math.exp(logs / trials)).isGreaterThan(1.4);
  }

  @Test
  void cappedRunsDoNotMakeAConfigurationLookFast() {
    Term mean = new Term(0, 2);
    CensoredRegression regression = new CensoredRegression();
    Random random = new Random(1);
    for (int run = 0; run < 2000; run++) {
      double value = 1 + 0.5 * random.nextGaussian();
      regression.observe(List.of(mean.times(1)), Math.min(1, value), value > 1);
    }
    // The mean of the capped values is 0.8.
    assertThat(regression.mean(List.of(mean.times(1)))).isCloseTo(1, within(0.06));
    assertThat(regression.noise()).isCloseTo(0.25, within(0.1));
  }
}
