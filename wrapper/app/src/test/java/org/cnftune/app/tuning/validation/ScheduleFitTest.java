package org.cnftune.app.tuning.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.tuning.problem.Problems;
import org.junit.jupiter.api.Test;

/** Schedules for twenty formulas of 1 s and ten of 20 s. */
final class ScheduleFitTest {
  private static final double HANGS = Double.POSITIVE_INFINITY;
  private static final SolverConfiguration EASY = Problems.values("-solver_a 1");
  private static final SolverConfiguration HARD = Problems.values("-solver_b 1");
  private static final ScheduleFit FIT = new ScheduleFit(Problems.ofGroups(List.of("f"), ""), 20);

  @Test
  void theWinnerOnEasyFormulasRunsForAMomentBeforeTheWinnerOnHardOnes() {
    Schedule schedule =
        FIT.best(
            new ScheduleFit.Times(
                times(1, 20), Map.of(EASY, times(0.3, HANGS), HARD, times(1, 12))));

    assertThat(schedule.members())
        .map(Schedule.Member::configuration)
        .containsExactly(EASY, HARD, Problems.ORIGINAL);
    assertThat(schedule.members().get(0).seconds()).isBetween(0.31, 1.0);
    assertThat(schedule.headStart()).isBetween(30.0, 40.0);
  }

  @Test
  void aMemberThatLosesOnHardFormulasGetsAShortHeadStart() {
    assertThat(
            FIT.best(new ScheduleFit.Times(times(1, 20), Map.of(EASY, times(0.3, 28)))).headStart())
        .isBetween(0.31, 1.0);
  }

  @Test
  void aMemberThatWinsEverywhereRunsAloneForTwiceTheLongestRun() {
    Schedule schedule =
        FIT.best(
            new ScheduleFit.Times(times(1, 20), Map.of(EASY, times(0.3, 2), HARD, times(1, 12))));

    assertThat(schedule.tuned())
        .containsExactly(Schedule.Member.tuned(EASY, Optional.of(40.0), true));
  }

  @Test
  void aLimitTooShortToSolveAnythingIsNotWhatGetsTested() {
    assertThat(
            FIT.best(new ScheduleFit.Times(times(1, 20), Map.of(EASY, times(0.7, HANGS))))
                .headStart())
        .isBetween(0.71, 2.0);
  }

  private static List<Double> times(double easy, double hard) {
    return IntStream.range(0, 30).mapToObj(i -> i < 20 ? easy : hard).toList();
  }
}
