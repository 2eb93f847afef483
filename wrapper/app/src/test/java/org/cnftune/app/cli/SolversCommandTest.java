package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.cnftune.testing.Outside;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SolversCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "cryptominisat5; ^confbtwsimpinc \\[1,; ^slsbumptype \\[",
        "cryptominisat5; ^nextm \\[; ^distillirrednoremratio \\{",
        "glucose; ^K \\[; ^gr\\b",
        "kissat; ^preset .*plain; ^preset .*basic|^reduce\\b",
        "cadical; ^P [\\[{]; ^(reduce|restoreall)\\b",
        "clasp; ^opt-strategy ; ^time-limit "
      })
  void aSpaceHoldsWhatTheSolverCanRunAndNothingThatStopsDeletion(
      String program, String present, String absent) {
    Cli result = Cli.run("solvers", "--pcs", Outside.program(program));

    assertThat(result.out())
        .containsPattern("(?m)" + present)
        .doesNotContainPattern("(?m)" + absent);
  }
}
