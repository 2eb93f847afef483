package org.cnftune.app.tuning.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test's table, from journals of made-up runs. */
final class TestRunsTest {
  private static final TuningProblem PROBLEM = Problems.ofGroups(List.of("a", "b", "c"), "");
  private static final TestSystems SYSTEMS =
      TestSystems.of(
          PROBLEM,
          Schedule.guarded(
              List.of(
                  Schedule.Member.tuned(Problems.values("-polarity flip"), Optional.of(5.0), true)),
              Problems.ORIGINAL));

  @TempDir Path folder;

  @Test
  void aPairSharesTheLowestCutoffAtWhichOneOfItsRunsWasStopped() {
    TestTable table =
        table(
            run("a", "original", 2, 1),
            run("a", "delivered", 2, 9),
            run("a", "delivered", 20, 9),
            run("b", "original", 30, 15),
            run("b", "delivered", 20, 99),
            run("c", "original", 99, 50),
            run("c", "delivered", 99, 60));

    assertThat(table.runs())
        .filteredOn(run -> run.system().matches("original|delivered"))
        .map(run -> run.par(1))
        .containsExactly(1.0, 9.0, 15.0, 20.0, 50.0, 60.0);
  }

  @Test
  void aControlThatWasCutLowersNoOtherCutoffAndCannotLookCheap() {
    TestTable table = table(run("a", "original", 100, 2.04), run("a", "delivered", 100, 1));

    assertThat(table.runs())
        .map(run -> run.par(1))
        .containsExactly(2.04, 1.0, Problems.CUTOFF, Problems.CUTOFF);
    assertThat(table.cut())
        .hasSize(2)
        .allMatch(run -> run.result().note().contains("stopped at 0.5 s"));
  }

  @Test
  void aPairThatTheTimeDidNotAllowIsLeftOut() {
    TestTable table =
        table(
            run("a", "original", 100, 2), run("a", "delivered", 100, 1),
            run("b", "original", 100, 2), run("b", "delivered", 100, 1),
            run("c", "original", 0.02, 2), run("c", "delivered", 0.02, 1));

    assertThat(table.unfinished()).isEqualTo(1);
    assertThat(table.runs())
        .filteredOn(run -> run.system().equals("original"))
        .hasSize(2)
        .allMatch(RunRecord::solved);
  }

  /** The single winner and the shuffle are stopped at half a second. */
  private TestTable table(LoggedRun... runs) {
    try (Journal<LoggedRun> journal = RunStage.TEST.journal(folder, 0)) {
      Stream.of(runs).forEach(journal::append);
      for (String formula : List.of("a", "b", "c")) {
        Stream.of("incumbent", "shuffle")
            .forEach(system -> journal.append(run(formula, system, 0.5, 99)));
      }
    }
    return new TestRuns(folder, PROBLEM, SYSTEMS).table();
  }

  private static LoggedRun run(String instance, String system, double limit, double needed) {
    RunResult result =
        new RunResult(
            needed > limit ? RunStatus.TIMEOUT : RunStatus.UNSAT,
            Math.min(limit, needed),
            0,
            false,
            "");
    return LoggedRun.of(
        SYSTEMS.named(system).orElseThrow(),
        new RunRecord(instance, system, -1, limit, result),
        instance,
        0);
  }
}
