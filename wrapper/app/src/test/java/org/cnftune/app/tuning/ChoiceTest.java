package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cnftune.app.evaluation.InterleavedRuns;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.InstanceSeed;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.ordering.Space;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Verdict;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The decisions after the search, on made-up times. */
final class ChoiceTest {
  private static final Plan PLAN =
      new Plan(
          "sat4j",
          "",
          "",
          "full",
          Space.FULL.pcs(),
          "MEAN10",
          true,
          100,
          1,
          1,
          0,
          0,
          1,
          1,
          "",
          List.of(),
          List.of(),
          List.of());
  private static final Subject SUBJECT = Subject.of(PLAN);
  private static final Map<String, String> FLIP = Map.of("polarity", "flip");
  private static final Map<String, String> REVERSE = Map.of("variable_order", "reverse");

  @TempDir Path folder;

  @Test
  void validationOverrulesALuckyIncumbentAndDropsIdleParts() {
    Map<String, String> cluttered =
        Map.of(
            "polarity",
            "flip",
            "variable_order",
            "score",
            "literal_occurrences",
            "9",
            "literal_binary",
            "1",
            "literal_negative",
            "-2",
            "clause_size",
            "3",
            "sort_literals",
            "on");
    ToDoubleFunction<Map<String, String>> seconds =
        each ->
            (each.containsKey("polarity") ? 1 : 3)
                * (each.containsKey("literal_occurrences")
                        && "score".equals(each.get("variable_order"))
                    ? 1
                    : 2);
    List<InstanceSeed> pairs =
        IntStream.range(0, 20).mapToObj(i -> new InstanceSeed(Instance.of(Path.of("f" + i)), 1)).toList();
    try (InterleavedRuns runs = new InterleavedRuns(folder, "validation", 0, new Timed(seconds), PLAN.limits())) {
      Map<String, String> winner =
          new Validation(PLAN, SUBJECT, runs, pairs, 10_000, 1)
              .choose(List.of(REVERSE, cluttered, FLIP));
      assertThat(SUBJECT.describe(winner))
          .isEqualTo("number variables by occurrence count, negate all");
    }
  }

  @Test
  void finalistsAreRankedWithinInstancesAndNeverAnsweredWrongly() {
    Map<String, String> liar = Map.of("clause_size", "1");
    List<LoggedRun> runs =
        List.of(
            logged(Map.of(), "hard", result(RunStatus.SAT, 50, true)),
            logged(Map.of(), "easy", result(RunStatus.SAT, 1, true)),
            logged(FLIP, "hard", result(RunStatus.SAT, 10, true)),
            logged(REVERSE, "easy", result(RunStatus.SAT, 4, true)),
            logged(liar, "hard", result(RunStatus.UNSAT, 0.1, false)));
    assertThat(Finalists.of(runs, List.of(new Step(0, 1, liar, 0.1, 1, true)), 100))
        .hasSize(3)
        .startsWith(FLIP)
        .endsWith(REVERSE);
  }

  @Test
  void onlyAClearAndCorrectGainIsRecommended() {
    assertThat(Conclusion.of(test(0.5, ""), FLIP, SUBJECT).recommended()).isEqualTo(FLIP);
    Conclusion loss = Conclusion.of(test(2, ""), FLIP, SUBJECT);
    assertThat(loss.verdict()).isEqualTo(Verdict.SLOWER);
    assertThat(loss.recommended()).isEmpty();
    assertThat(Conclusion.of(test(0.001, "wrong answer"), FLIP, SUBJECT).recommended()).isEmpty();
    assertThat(Conclusion.of(test(0.5, ""), Map.of(), SUBJECT).verdict())
        .isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
  }

  @Test
  void aCappedRunAnswersOnlyForLowerCutoffs() {
    Memory memory = new Memory();
    memory.add(
        new LoggedRun(
            new RunRecord("f", "", 1, 2, result(RunStatus.TIMEOUT, 2, false)), FLIP, "", 0));
    assertThat(memory.recall(FLIP, "f", 1, 1.5).map(RunResult::status)).contains(RunStatus.TIMEOUT);
    assertThat(memory.recall(FLIP, "f", 1, 3)).isEmpty();
    memory.add(logged(FLIP, "f", result(RunStatus.SAT, 4, true)));
    assertThat(memory.recall(FLIP, "f", 1, 3).map(RunResult::status)).contains(RunStatus.TIMEOUT);
    assertThat(memory.recall(FLIP, "f", 1, 5).map(RunResult::status)).contains(RunStatus.SAT);
  }

  private static List<RunRecord> test(double factor, String firstNote) {
    List<RunRecord> runs = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      RunResult base = result(RunStatus.UNSAT, 0.4, false);
      boolean crash = i == 0 && !firstNote.isEmpty();
      runs.add(new RunRecord("f" + i, RunRecord.ORIGINAL, 1, 1, base));
      runs.add(new RunRecord("f" + i, Tuning.SHUFFLE, 1, 1, base));
      runs.add(
          new RunRecord(
              "f" + i,
              Tuning.INCUMBENT,
              1,
              1,
              crash
                  ? new RunResult(RunStatus.CRASHED, 0, 0, false, firstNote)
                  : result(RunStatus.UNSAT, 0.4 * factor, false)));
    }
    return runs;
  }

  private static LoggedRun logged(
      Map<String, String> parameters, String instance, RunResult result) {
    return new LoggedRun(new RunRecord(instance, "", 1, 100, result), parameters, "", 0);
  }

  private static RunResult result(RunStatus status, double seconds, boolean checked) {
    return new RunResult(status, seconds, 0, checked, "");
  }

  private record Timed(ToDoubleFunction<Map<String, String>> seconds) implements Target {
    @Override
    public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
      throw new AssertionError("validation charges rewriting");
    }

    @Override
    public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
      return result(
          RunStatus.SAT,
          seconds.applyAsDouble(candidate.parameters()) * instance.name().length(),
          true);
    }
  }
}
