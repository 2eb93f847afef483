package org.cnftune.app.tuning.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.configuration.SolverConfiguration;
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

final class TestRunsTest {
  private static final Map<String, SolverConfiguration> SYSTEMS =
      ImmutableMap.of("x", Problems.ORIGINAL, "y", Problems.values("-polarity flip"));

  @TempDir Path folder;

  @Test
  void aFormulaHasTheLowestCutoffThatAnUnsolvedRunOnItHad() {
    TuningProblem problem = Problems.ofGroups(List.of("a", "b", "c"), "");
    TestSystems systems =
        new TestSystems(
            SYSTEMS.entrySet().stream().map(each -> each.getValue().named(each.getKey())).toList(),
            Optional.empty(),
            Optional.empty());
    try (Journal<LoggedRun> journal = RunStage.TEST.journal(folder, 0)) {
      Stream.of(
              run("a", "x", 2, 1),
              run("a", "y", 2, 9),
              run("b", "x", 30, 25),
              run("b", "y", 3, 99),
              run("c", "x", 99, 50),
              run("c", "y", 99, 60),
              run("a", "y", 20, 9),
              run("b", "y", 20, 99))
          .forEach(journal::append);
    }

    assertThat(new TestRuns(folder, problem, systems).finished())
        .map(run -> run.par(1))
        .containsExactly(1.0, 9.0, 20.0, 20.0, 50.0, 60.0);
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
        SYSTEMS.get(system).named(system),
        new RunRecord(instance, system, -1, limit, result),
        instance,
        0);
  }
}
