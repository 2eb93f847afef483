package org.cnftune.app.tuning.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cnftune.app.tuning.plan.Problems;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Verdict;
import org.junit.jupiter.api.Test;

final class ConclusionTest {
  private static final ParameterValues FLIP = ParameterValues.of("polarity", "flip");
  private static final List<String> NAMES =
      IntStream.range(0, 60).mapToObj(i -> "g" + i / 10 + "--" + i).toList();
  private static final TuningProblem PROBLEM = Problems.ofGroups(NAMES, "");

  @Test
  void onlyAClearGainIsRecommended() {
    assertThat(Conclusion.of(PROBLEM, FLIP, runs(i -> 4, i -> 2)).recommended()).isEqualTo(FLIP);
    Conclusion loss = Conclusion.of(PROBLEM, FLIP, runs(i -> 4, i -> 8));
    assertThat(loss.verdict()).isEqualTo(Verdict.SLOWER);
    assertThat(loss.recommended()).isEqualTo(ParameterValues.ORIGINAL);
    assertThat(Advice.nextStep(PROBLEM, loss).orElseThrow()).contains("--space all");
    assertThat(Conclusion.of(PROBLEM, ParameterValues.ORIGINAL, runs(i -> 4, i -> 2)).verdict())
        .isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
  }

  @Test
  void oneCrashInTheTestForfeitsAnyGain() {
    List<RunRecord> runs = runs(i -> 99, i -> 1);
    RunResult crash = new RunResult(RunStatus.CRASHED, 0, 0, false, "");
    runs.set(1, new RunRecord(NAMES.get(0), TestSystems.INCUMBENT, 1, Problems.CUTOFF, crash));
    Conclusion conclusion = Conclusion.of(PROBLEM, FLIP, runs);
    assertThat(conclusion.comparison().verdict()).isEqualTo(Verdict.FASTER);
    assertThat(conclusion.recommended()).isEqualTo(ParameterValues.ORIGINAL);
  }

  @Test
  void sharedTimeoutsDoNotDiluteTheHeadline() {
    Conclusion conclusion =
        Conclusion.of(PROBLEM, FLIP, runs(i -> i < 10 ? 999 : 4, i -> i < 10 ? 999 : 2));
    assertThat(conclusion.comparison().speedup()).isCloseTo(1.01, within(0.001));
    assertThat(conclusion.headline())
        .contains("Faster", "typical speed-up of 2.00 x", "the 50 unseen")
        .doesNotContain("1.01");
    assertThat(conclusion.details().get("PAR10")).contains("1.01 x", "10 that neither solves");
  }

  @Test
  void theTypicalSpeedupCountsTheCutoffForAnUnsolvedRun() {
    Gains gains = Conclusion.of(PROBLEM, FLIP, runs(i -> i < 30 ? 999 : 1, i -> 1)).gains();
    assertThat(gains.typical()).isCloseTo(10, within(1e-9));
    assertThat(gains.par2()).isCloseTo(100.5, within(1e-9));
    assertThat(gains.parts())
        .containsEntry("solver", 1.0)
        .containsEntry("ordering", gains.typical());
  }

  @Test
  void sixGroupsAreTooFewHoweverManyFormulasTheyHold() {
    Conclusion conclusion =
        Conclusion.of(Problems.ofGroups(NAMES, "^(.*)--"), FLIP, runs(i -> 4, i -> 2));
    assertThat(conclusion.verdict()).isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
    assertThat(conclusion.cautions()).anyMatch(caution -> caution.contains("6 groups"));
  }

  private static List<RunRecord> runs(IntToDoubleFunction before, IntToDoubleFunction after) {
    List<RunRecord> runs = new ArrayList<>();
    for (int i = 0; i < NAMES.size(); i++) {
      runs.add(run(i, RunRecord.ORIGINAL, before));
      runs.add(run(i, TestSystems.INCUMBENT, after));
      runs.add(run(i, TestSystems.SHUFFLE, before));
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
