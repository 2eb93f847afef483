package org.cnftune.app.tuning.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.AnswerCheck;
import org.cnftune.app.evaluation.AnswerChecker;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.Machine;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.scenario.Instances;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.search.Step;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.formula.FormulaKind;
import org.cnftune.internal.Json;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;

/** Tests the answers of finalists and of the winner, and journals each failure. */
public final class WinnerCheck implements AutoCloseable {
  /** The name of its journal. */
  static final String STAGE = "probe";

  private static final int FORMAT = 1;

  private final Path folder;
  private final TuningProblem problem;
  private final Journal<LoggedRun> journal;
  private final AnswerChecker checker;
  private final Map<ParameterValues, Boolean> failsAtOnce = new HashMap<>();

  WinnerCheck(Path folder, TuningProblem problem, Target target) {
    this.folder = folder;
    this.problem = problem;
    journal = LoggedRun.journal(folder, STAGE, 0);
    checker =
        new AnswerChecker(
            target,
            ParameterValues.ORIGINAL.named(RunRecord.ORIGINAL),
            problem.plan().kind(),
            problem.plan().megabytes(),
            (candidate, run) ->
                journal.append(new LoggedRun(run, candidate.parameters(), Machine.HOST, 0)));
  }

  /** The check of a folder's winner, if it has had one. */
  public static Optional<AnswerCheck> in(Path folder) {
    return Optional.of(file(folder))
        .filter(Files::exists)
        .map(file -> Json.read(file, FORMAT, AnswerCheck.class));
  }

  /** Checks a winner that was chosen without a check. */
  public static void ensure(Path folder, TuningProblem problem, ParameterValues winner) {
    if (!winner.isOriginal() && in(folder).isEmpty()) {
      try (Target target = problem.target().open();
          WinnerCheck check = new WinnerCheck(folder, problem, target)) {
        store(folder, check.of(winner));
      }
    }
  }

  static void store(Path folder, AnswerCheck check) {
    Json.write(file(folder), Json.versioned(FORMAT, check));
  }

  /** The wall-clock time that the check of a winner may take. */
  static double seconds(Path folder) {
    return AnswerChecker.SHARE
        * Step.reader(folder).next().stream().mapToDouble(Step::elapsed).max().orElse(0);
  }

  /** The finalists without the changes that fail at once, and without those that still fail. */
  List<ParameterValues> passing(List<ParameterValues> finalists) {
    return canCheck()
        ? finalists.stream().map(this::repaired).filter(each -> !fails(each)).distinct().toList()
        : finalists;
  }

  /**
   * The full check, on the formulas outside the test that it has answered, or else that the
   * original has.
   */
  AnswerCheck of(ParameterValues winner) {
    if (!canCheck()) {
      return new AnswerCheck(
          true,
          false,
          "only that its answers agree with the original's; the rest is left to the scenario's wrapper");
    }
    Map<String, RunResult> results = new HashMap<>();
    List<LoggedRun> runs = Validation.allRuns(folder);
    for (ParameterValues each : List.of(ParameterValues.ORIGINAL, winner)) {
      runs.stream()
          .filter(
              logged ->
                  ParameterValues.of(logged).equals(each)
                      && logged.run().result().status().answered())
          .forEach(logged -> results.put(logged.run().instance(), logged.run().result()));
    }
    List<AnswerChecker.Answered> answered =
        problem.plan().outsideTest().stream()
            .flatMap(
                each ->
                    Stream.ofNullable(results.get(each.name()))
                        .map(result -> new AnswerChecker.Answered(each.instance(), result)))
            .toList();
    return checker.check(winner.named(TestSystems.INCUMBENT), answered, seconds(folder));
  }

  @Override
  public void close() {
    try (journal) {
      checker.close();
    }
  }

  /** Someone else's wrapper can be tried only if it is given plain CNF. */
  private boolean canCheck() {
    Path first = Path.of(problem.plan().instances().get(0).file());
    return problem.target() instanceof SolverTuningTarget
        || (Instances.isFormula(first) && FormulaKind.ofName(first.toString()) == FormulaKind.CNF);
  }

  private ParameterValues repaired(ParameterValues finalist) {
    return fails(finalist)
        ? finalist.without(
            name ->
                fails(
                    finalist.without(
                        other -> !other.equals(name) && !other.equals(SolverChoice.PARAMETER))))
        : finalist;
  }

  private boolean fails(ParameterValues configuration) {
    return !configuration.isOriginal()
        && failsAtOnce.computeIfAbsent(
            configuration,
            each ->
                (problem.target() instanceof SolverTuningTarget || problem.target().allows(each))
                    && checker.failsAtOnce(each.named(each.byName().toString())));
  }

  private static Path file(Path folder) {
    return OutputFolder.journals(folder).resolve("answer-check.json");
  }
}
