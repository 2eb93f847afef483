package org.cnftune.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.cnftune.ordering.Configuration;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's own command as a MaxSAT solver. */
final class MaxSatCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "o 5~s OPTIMUM FOUND~v 0101 | 30 | OPTIMUM | 5 | ''",
        "o 5~s OPTIMUM FOUND~v 01~v 01 | 0 | OPTIMUM | 5 | ''",
        "o 7~o 5~s OPTIMUM FOUND~v -1 2 -3 4 | 0 | OPTIMUM | 5 | ''",
        "v 1 -2 -3 4 0~o 7~v -1 2~v -3 4 0~o 5~s OPTIMUM FOUND | 30 | OPTIMUM | 5 | ''",
        "o 9~s SATISFIABLE~v 1001 | 10 | TIMEOUT | 7 | without proving",
        "o 4~s OPTIMUM FOUND~v 0101 | 30 | CRASHED | -1 | an optimum of 4, but the model costs 5",
        "o 0~s OPTIMUM FOUND~v 1101 | 30 | CRASHED | -1 | the hard clause 2",
        "o 5~s OPTIMUM FOUND | 30 | CRASHED | -1 | no model to check",
        "v 0101~s UNSATISFIABLE | 20 | CRASHED | -1 | UNSAT on a formula that has a model",
        "o 5~s OPTIMUM FOUND~v 0101 | 139 | CRASHED | -1 | signal 11",
        "o 5.5~s OPTIMUM FOUND~v 0101 | 30 | CRASHED | -1 | no whole number"
      })
  void itsAnswerIsCheckedAndItsCostRecomputed(
      String lines, int exit, RunStatus status, long cost, String note) throws IOException {
    RunResult result = run("printf '" + lines.replace("~", "\\n") + "\\n'; exit " + exit, 10);
    assertThat(result.status()).as("%s", result).isEqualTo(status);
    assertThat(result.cost()).isEqualTo(cost);
    assertThat(result.note()).contains(note);
  }

  @Test
  void atTheLimitItMayStillPrintItsBestModel() throws IOException {
    RunResult result =
        run("[[ $1 == *probe* ]] && exit; trap 'echo v 1001; exit' TERM; while :; do :; done", 0.1);
    assertThat(result.status()).isEqualTo(RunStatus.TIMEOUT);
    assertThat(result.cost()).isEqualTo(7);
  }

  @Test
  void itGetsTheFormThatItReads() throws IOException {
    Outside.program("clasp");
    String classicOnly = "exec clasp \"$1\"";
    String recentOnly =
        "grep -q ^p \"$1\" && exit 1; (echo p wcnf 4 $(wc -l <\"$1\") 99; sed s/h/99/ \"$1\") | clasp";
    assertThat(run(classicOnly, 10, WeightedFormulas.RECENT).cost()).isEqualTo(5);
    assertThat(run(recentOnly, 10, WeightedFormulas.CLASSIC).cost()).isEqualTo(5);
  }

  private RunResult run(String body, double cutoff) throws IOException {
    return run(body, cutoff, WeightedFormulas.CLASSIC);
  }

  private RunResult run(String body, double cutoff, String formula) throws IOException {
    Solver solver = Solver.of(Scripts.write(folder.resolve("solver"), body).toString());
    return new Attempt(solver, Configuration.ORIGINAL, 1, new Limits(cutoff, 500))
        .on(Formulas.parse(formula))
        .result();
  }
}
