package org.cnftune.app.tuning.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.Delivered;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Verdict;
import org.junit.jupiter.api.Test;

final class ConclusionTest {
  private static final SolverConfiguration FLIP =
      Problems.ORIGINAL.with(Map.of("polarity", "flip"));
  private static final List<String> NAMES =
      IntStream.range(0, 60).mapToObj(i -> "g" + i / 10 + "--" + i).toList();
  private static final TuningProblem PROBLEM = Problems.ofGroups(NAMES, "");

  @Test
  void onlyAClearGainIsRecommended() {
    assertThat(conclusion(PROBLEM, FLIP, runs(i -> 4, i -> 2)).recommended()).isEqualTo(FLIP);
    Conclusion loss = conclusion(PROBLEM, FLIP, runs(i -> 4, i -> 8));
    assertThat(loss.verdict()).isEqualTo(Verdict.SLOWER);
    assertThat(loss.recommended()).isEqualTo(Problems.ORIGINAL);
    assertThat(Advice.nextCommand(Path.of("out"), PROBLEM.plan(), loss.adopted()))
        .contains("--space all");
    assertThat(conclusion(PROBLEM, Problems.ORIGINAL, runs(i -> 4, i -> 2)).verdict())
        .isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
  }

  @Test
  void oneCrashInTheTestForfeitsAnyGain() {
    List<RunRecord> runs = runs(i -> 99, i -> 1);
    RunResult crash = new RunResult(RunStatus.CRASHED, 0, 0, false, "");
    runs.set(1, new RunRecord(NAMES.get(0), TestSystems.INCUMBENT, 1, Problems.CUTOFF, crash));
    Conclusion conclusion = conclusion(PROBLEM, FLIP, runs);
    assertThat(conclusion.comparison().verdict()).isEqualTo(Verdict.FASTER);
    assertThat(conclusion.recommended()).isEqualTo(Problems.ORIGINAL);
  }

  @Test
  void theHeadlineHasTheFigureThatWasTestedWithItsInterval() {
    Conclusion conclusion =
        conclusion(PROBLEM, FLIP, runs(i -> i < 10 ? 999 : 4, i -> i < 10 ? 999 : 2));
    assertThat(conclusion.comparison().speedup()).isCloseTo(1.01, within(0.001));
    assertThat(conclusion.onSingleWinner())
        .contains(
            "Faster",
            "PAR10 speed-up of 1.01 x (95 % interval 1.01 to",
            "typical speed-up of 2.00 x on the 50 that");
  }

  @Test
  void theTypicalSpeedupCountsTheCutoffForAnUnsolvedRun() {
    Gains gains = conclusion(PROBLEM, FLIP, runs(i -> i < 30 ? 999 : 1, i -> 1)).gains();
    assertThat(gains.typical()).isCloseTo(10, within(1e-9));
    assertThat(gains.par2()).isCloseTo(100.5, within(1e-9));
    assertThat(gains.parts())
        .containsEntry("solver", 1.0)
        .containsEntry("ordering", gains.typical());
  }

  @Test
  void aLossOnTheHardestFormulasIsInTheHeadline() {
    Conclusion conclusion =
        conclusion(PROBLEM, FLIP, runs(i -> i < 3 ? 40 : 2, i -> i < 3 ? 50 : 0.5));

    assertThat(conclusion.headline())
        .startsWith("Faster")
        .contains("on the hardest (3 of 30 s or more) it lost, with 0.80 x");
    assertThat(conclusion.details().get("Guard")).contains("more than 9 s longer");
    assertThat(conclusion.details().get("Reach")).contains("up to 40 s");
    assertThat(conclusion.delivery().orElseThrow().summary().byHardness())
        .map(Delivered.Band::formulas)
        .containsExactly(57, 3);
  }

  @Test
  void hardFormulasThatNeitherSideSolvesAreNoGain() {
    assertThat(
            conclusion(PROBLEM, FLIP, runs(i -> i < 3 ? 999 : 2, i -> i < 3 ? 999 : 0.5))
                .headline())
        .contains("or more) it tied, with 1.00 x");
  }

  @Test
  void noGainInTotalTimeIsClaimedThatUnsolvedFormulasCouldCancel() {
    // The solved formulas save 30 s, and the head start is 9 s.
    List<RunRecord> runs = runs(i -> 1, i -> 0.5);

    assertThat(conclusion(PROBLEM, FLIP, new TestTable(runs, 3, Set.of())).headline())
        .startsWith("Faster in total time");
    assertThat(conclusion(PROBLEM, FLIP, new TestTable(runs, 4, Set.of())).headline())
        .startsWith("Faster on the solved formulas, with no clear gain in total time")
        .contains("on the 4 that neither side solved");
    assertThat(
            conclusion(PROBLEM, FLIP, runs(i -> i < 4 ? 999 : 1, i -> i < 4 ? 999 : 0.5))
                .headline())
        .doesNotStartWith("Faster in total time");
  }

  @Test
  void aTypicalGainIsAdoptedOnlyIfTheTotalHardlySuffers() {
    Conclusion level =
        conclusion(PROBLEM, FLIP, runs(i -> i < 10 ? 40 : 1, i -> i < 10 ? 44 : 0.5));
    Conclusion worse =
        conclusion(PROBLEM, FLIP, runs(i -> i < 10 ? 40 : 1, i -> i < 10 ? 46 : 0.5));

    assertThat(level.headline()).startsWith("Faster typically, with no clear gain in total time");
    assertThat(level.recommended()).isEqualTo(Problems.ORIGINAL);
    assertThat(worse.adopted()).isFalse();
  }

  @Test
  void aWrongModelThatTheScriptWithheldForfeitsTheGain() {
    List<RunRecord> runs = runs(i -> 4, i -> 2);
    RunRecord run = runs.get(3);
    runs.set(
        3,
        new RunRecord(
            run.instance(),
            TestSystems.DELIVERED,
            1,
            run.cutoff(),
            run.result().withNote("member 1 gave a wrong model; member 2 answered")));

    assertThat(conclusion(PROBLEM, FLIP, runs).adopted()).isFalse();
  }

  @Test
  void aShuffleIsHeldToTheSameOptions() {
    SolverConfiguration both = FLIP.with(Map.of("solver_restarts", "luby"));
    for (double unshuffled : new double[] {2, 4}) {
      List<RunRecord> runs = runs(i -> 4, i -> 2);
      runs.removeIf(run -> run.system().equals(TestSystems.SHUFFLE));
      for (int i = 0; i < NAMES.size(); i++) {
        runs.addAll(
            List.of(
                run(i, TestSystems.SHUFFLE, each -> 2),
                run(i, "solver+options", each -> unshuffled)));
      }
      assertThat(
              conclusion(PROBLEM, both, runs).cautions().stream()
                  .anyMatch(each -> each.contains("shuffle gains too")))
          .isEqualTo(unshuffled == 4);
    }
  }

  @Test
  void sixGroupsAreTooFewHoweverManyFormulasTheyHold() {
    Conclusion conclusion =
        conclusion(Problems.ofGroups(NAMES, "^(.*)--"), FLIP, runs(i -> 4, i -> 2));
    assertThat(conclusion.verdict()).isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
    assertThat(conclusion.cautions()).anyMatch(caution -> caution.contains("6 groups"));
  }

  @Test
  void runsThatWereStoppedToSaveTimeAreNotGivenAsTheWinnersLoss() {
    List<RunRecord> runs = runs(i -> 4, i -> 2);
    RunRecord stopped = run(0, TestSystems.INCUMBENT, i -> 999);
    runs.set(1, stopped);

    Map<String, String> cut =
        conclusion(PROBLEM, FLIP, new TestTable(runs, 0, Set.of(stopped))).details();
    assertThat(cut).doesNotContainKeys("Solved", "Parts");
    assertThat(cut.get("Alone")).contains("the time ran out").doesNotContain("speed-up");
    assertThat(conclusion(PROBLEM, FLIP, runs).details().get("Solved")).contains("1 fewer");
  }

  private static Conclusion conclusion(
      TuningProblem problem, SolverConfiguration winner, List<RunRecord> runs) {
    return conclusion(problem, winner, new TestTable(runs, 0, Set.of()));
  }

  private static Conclusion conclusion(
      TuningProblem problem, SolverConfiguration winner, TestTable table) {
    return Conclusion.of(
        problem,
        TestSystems.of(
            problem,
            Schedule.guarded(
                winner.equals(problem.original())
                    ? List.of()
                    : List.of(Schedule.Member.tuned(winner, Optional.of(9.0), true)),
                problem.original())),
        Optional.empty(),
        table);
  }

  private static List<RunRecord> runs(IntToDoubleFunction before, IntToDoubleFunction after) {
    List<RunRecord> runs = new ArrayList<>();
    for (int i = 0; i < NAMES.size(); i++) {
      runs.add(run(i, RunRecord.ORIGINAL, before));
      runs.add(run(i, TestSystems.INCUMBENT, after));
      runs.add(run(i, TestSystems.SHUFFLE, before));
      runs.add(run(i, TestSystems.DELIVERED, after));
    }
    return runs;
  }

  private static RunRecord run(int formula, String system, IntToDoubleFunction times) {
    double seconds = Math.min(Problems.CUTOFF, times.applyAsDouble(formula));
    RunStatus status = seconds < Problems.CUTOFF ? RunStatus.UNSAT : RunStatus.TIMEOUT;
    return new RunRecord(
        NAMES.get(formula),
        system,
        1,
        Problems.CUTOFF,
        new RunResult(status, seconds, 0, false, ""));
  }
}
