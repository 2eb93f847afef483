package org.cnftune.app.tuning.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.app.tuning.plan.Problems.run;

import java.util.List;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.plan.Problems;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

/** What is concluded from a search's runs, on made-up times. */
final class SearchEvidenceTest {
  private static final ParameterValues ORIGINAL = ParameterValues.ORIGINAL;
  private static final ParameterValues FLIP = ParameterValues.of("polarity", "flip");
  private static final ParameterValues REVERSE = ParameterValues.of("variable_order", "reverse");

  @Test
  void finalistsAreRankedWithinInstancesAndNeverAnsweredWrongly() {
    ParameterValues liar = ParameterValues.of("clause_size", "1");
    List<LoggedRun> runs =
        List.of(
            run(ORIGINAL, "hard", RunStatus.SAT, 50),
            run(ORIGINAL, "easy", RunStatus.SAT, 1),
            run(FLIP, "hard", RunStatus.SAT, 10),
            run(REVERSE, "easy", RunStatus.SAT, 4),
            run(liar, "hard", RunStatus.UNSAT, 0.1));
    assertThat(
            Finalists.of(
                Problems.ofOrderings(), runs, List.of(new Step(0, 1, liar.byName(), 0.1, 1, true))))
        .containsExactly(FLIP, ORIGINAL, REVERSE);
  }

  @Test
  void aLaterModelExposesAnEarlierLieAndAllThatIncludeIt() {
    UnsafeConfigurations unsafe =
        UnsafeConfigurations.among(List.of(run(FLIP, "f", RunStatus.UNSAT, 1)));
    assertThat(unsafe.excludes(FLIP)).isFalse();
    unsafe.add(run(REVERSE, "f", RunStatus.SAT, 1));
    assertThat(unsafe.excludes(FLIP.with(REVERSE))).isTrue();
    assertThat(unsafe.excludes(REVERSE)).isFalse();
    assertThat(unsafe.excludes(FLIP.with(ParameterValues.of("solver", "other")))).isFalse();
  }

  @Test
  void aCrashCountsOnlyWhereTheOriginalDoesNotCrash() {
    UnsafeConfigurations unsafe =
        UnsafeConfigurations.among(
            List.of(
                run(FLIP, "broken", RunStatus.CRASHED, 0),
                run(ORIGINAL, "broken", RunStatus.CRASHED, 0),
                run(REVERSE, "fine", RunStatus.CRASHED, 0)));
    assertThat(unsafe.failures()).containsOnlyKeys(REVERSE);
  }

  @Test
  void aCappedRunAnswersOnlyForLowerCutoffs() {
    RunCache cache = new RunCache(values -> true);
    RunResult stopped = new RunResult(RunStatus.TIMEOUT, 2, 0, false, "");
    cache.add(new LoggedRun(new RunRecord("f", "", 1, 2, stopped), FLIP.byName(), "", 0));
    assertThat(cache.recall(FLIP, "f", 1, 1.5).map(RunResult::status)).contains(RunStatus.TIMEOUT);
    assertThat(cache.recall(FLIP, "f", 1, 3)).isEmpty();
    cache.add(run(FLIP, "f", RunStatus.SAT, 4));
    assertThat(cache.recall(FLIP, "f", 1, 3).map(RunResult::status)).contains(RunStatus.TIMEOUT);
    assertThat(cache.recall(FLIP, "f", 1, 5).map(RunResult::status)).contains(RunStatus.SAT);
  }

  @Test
  void oneRunAnswersForAllSeedsOfADeterministicSolver() {
    RunCache cache = new RunCache(FLIP::equals);
    cache.add(run(FLIP, "f", RunStatus.SAT, 4));
    cache.add(run(REVERSE, "f", RunStatus.SAT, 4));
    assertThat(cache.recall(FLIP, "f", 2, 5)).isEmpty();
    assertThat(cache.recall(REVERSE, "f", 2, 5)).isPresent();
  }
}
