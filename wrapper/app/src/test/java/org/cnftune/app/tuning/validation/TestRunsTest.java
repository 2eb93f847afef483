package org.cnftune.app.tuning.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.plan.Problems;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class TestRunsTest {
  @TempDir Path folder;

  @Test
  void theTestHasOneCutoffTheLowestThatAnUnsolvedRunHad() {
    TuningProblem problem = Problems.ofGroups(List.of("a", "b"), "");
    TestSystems systems =
        new TestSystems(
            List.of(ParameterValues.ORIGINAL.named("x"), ParameterValues.ORIGINAL.named("y")),
            Optional.empty(),
            Optional.empty());
    journal(
        "test",
        run("a", "x", 2, 1),
        run("a", "y", 2, 9),
        run("b", "x", 30, 25),
        run("b", "y", 3, 99));
    journal("retry", run("a", "y", 20, 9), run("b", "y", 20, 99));
    assertThat(new TestRuns(folder, problem, systems, ParameterValues.ORIGINAL).finished())
        .allMatch(run -> run.cutoff() == 20)
        .map(run -> run.par(1))
        .containsExactly(1.0, 9.0, 20.0, 20.0);
  }

  private void journal(String stage, RunRecord... runs) {
    try (Journal<LoggedRun> journal = LoggedRun.journal(folder, stage, 0)) {
      for (RunRecord run : runs) {
        journal.append(new LoggedRun(run, Map.of(), "", 0));
      }
    }
  }

  private static RunRecord run(String instance, String system, double limit, double needed) {
    RunStatus status = needed > limit ? RunStatus.TIMEOUT : RunStatus.UNSAT;
    return new RunRecord(
        instance, system, -1, limit, new RunResult(status, Math.min(limit, needed), 0, false, ""));
  }
}
