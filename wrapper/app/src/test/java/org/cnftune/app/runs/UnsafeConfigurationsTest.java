package org.cnftune.app.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

final class UnsafeConfigurationsTest {
  private static final SolverConfiguration FLIP = Problems.values("-polarity flip");
  private static final SolverConfiguration REVERSE = Problems.values("-variable_order reverse");

  @Test
  void aLaterModelExposesAnEarlierLieAndAllThatIncludeIt() {
    UnsafeConfigurations unsafe =
        new UnsafeConfigurations(
            Problems.ORIGINAL, List.of(Problems.run(FLIP, "f", RunStatus.UNSAT, 1)));
    assertThat(unsafe.excludes(FLIP)).isFalse();

    unsafe.add(REVERSE, Problems.run(REVERSE, "f", RunStatus.SAT, 1).run());

    assertThat(unsafe.excludes(FLIP.with(REVERSE.parameters()))).isTrue();
    assertThat(unsafe.excludes(REVERSE)).isFalse();
    assertThat(unsafe.excludes(new SolverConfiguration("other", "", FLIP.parameters()))).isFalse();
  }

  @Test
  void aCrashCountsOnlyWhereTheOriginalDoesNotCrash() {
    UnsafeConfigurations unsafe =
        new UnsafeConfigurations(
            Problems.ORIGINAL,
            List.of(
                Problems.run(FLIP, "broken", RunStatus.CRASHED, 0),
                Problems.run(Problems.ORIGINAL, "broken", RunStatus.CRASHED, 0),
                Problems.run(REVERSE, "fine", RunStatus.CRASHED, 0)));

    assertThat(unsafe.failures()).containsOnlyKeys(REVERSE);
  }
}
