package org.cnftune.runs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class RunRecordTest {
  @ParameterizedTest
  @CsvSource({
    "SAT, 3, 1, true, 4, 4",
    "UNSAT, 4, 1, true, 5, 5",
    "SAT, 4.5, 1, false, 50, 10",
    "CRASHED, 1, 0, false, 50, 10"
  })
  void onlyAnAnswerWithinTheCutoffEscapesThePenalty(
      RunStatus status,
      double solving,
      double rewriting,
      boolean solved,
      double par10,
      double par2) {
    RunRecord run =
        new RunRecord("f.cnf", "s", -1, 5, new RunResult(status, solving, rewriting, false, ""));
    assertThat(run.solved()).isEqualTo(solved);
    assertThat(run.par(10)).isEqualTo(par10);
    assertThat(run.par(2)).isEqualTo(par2);
  }
}
