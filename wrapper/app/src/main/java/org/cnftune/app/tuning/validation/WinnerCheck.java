package org.cnftune.app.tuning.validation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.runs.Target;
import org.cnftune.app.soundness.AnswerChecker;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.formula.FormulaKind;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;

/** Tests the answers of finalists and of the winner, and journals each failure. */
public final class WinnerCheck implements AutoCloseable {

  private final Path folder;
  private final TuningProblem problem;
  private final Journal<LoggedRun> journal;
  private final AnswerChecker checker;
  private final Map<SolverConfiguration, Boolean> failsAtOnce = new HashMap<>();

  WinnerCheck(Path folder, TuningProblem problem, Target target) {
    this.folder = folder;
    this.problem = problem;
    journal = RunStage.PROBE.journal(folder, 0);
    checker =
        new AnswerChecker(
            target,
            problem.original().named(RunRecord.ORIGINAL),
            problem.plan().kind(),
            problem.plan().runs().megabytes(),
            (candidate, run) -> journal.append(LoggedRun.of(candidate, run, "", 0)));
  }

  /** Checks a winner that was chosen without a check. */
  public static void ensure(Path folder, TuningProblem problem, SolverConfiguration winner) {
    if (!winner.equals(problem.original()) && !Layout.ANSWER_CHECK.isIn(folder)) {
      try (Target target = problem.open();
          WinnerCheck check = new WinnerCheck(folder, problem, target)) {
        Layout.ANSWER_CHECK.write(folder, check.of(winner, 1));
      }
    }
  }

  /** The wall-clock time that the check of a winner may take. */
  static double seconds(Path folder) {
    return AnswerChecker.SHARE
        * IncumbentRecord.reader(folder).next().stream()
            .mapToDouble(IncumbentRecord::elapsed)
            .max()
            .orElse(0);
  }

  /** The finalists without the changes that fail at once, and without those that still fail. */
  List<SolverConfiguration> passing(List<SolverConfiguration> finalists) {
    return canCheck()
        ? finalists.stream().map(this::repaired).filter(each -> !fails(each)).distinct().toList()
        : finalists;
  }

  /**
   * The full check, in a share of the time for checks, on the formulas outside the test that it has
   * answered, or else that the original has.
   */
  AnswerCheck of(SolverConfiguration winner, double share) {
    if (!canCheck()) {
      return new AnswerCheck(
          true,
          false,
          "only that its answers agree with the original's"
              + (problem.plan().client().isPresent()
                  ? ""
                  : "; the rest is left to the scenario's wrapper"));
    }
    Map<String, RunResult> results = new HashMap<>();
    List<LoggedRun> runs = Validation.allRuns(folder);
    for (SolverConfiguration each : List.of(problem.original(), winner)) {
      runs.stream()
          .filter(
              logged ->
                  logged.configuration().equals(each) && logged.run().result().status().answered())
          .forEach(logged -> results.put(logged.run().instance(), logged.run().result()));
    }
    List<AnswerChecker.Answered> answered =
        problem.plan().split().outsideTest().stream()
            .flatMap(
                each ->
                    Stream.ofNullable(results.get(each.name()))
                        .map(result -> new AnswerChecker.Answered(each.instance(), result)))
            .toList();
    return checker.check(winner.named(TestSystems.INCUMBENT), answered, share * seconds(folder));
  }

  @Override
  public void close() {
    try (journal) {
      checker.close();
    }
  }

  /** Someone else's wrapper can be tried only if it is given plain CNF. */
  private boolean canCheck() {
    Path first = Path.of(problem.plan().split().all().get(0).file());
    return problem.target() instanceof SolverTuningTarget
        || (problem.plan().client().isEmpty()
            && Instances.isFormula(first)
            && FormulaKind.ofName(first.toString()) == FormulaKind.CNF);
  }

  private SolverConfiguration repaired(SolverConfiguration finalist) {
    return fails(finalist)
        ? finalist.without(name -> fails(finalist.without(other -> !other.equals(name))))
        : finalist;
  }

  private boolean fails(SolverConfiguration configuration) {
    return !configuration.equals(problem.original())
        && failsAtOnce.computeIfAbsent(
            configuration,
            each ->
                (problem.target() instanceof SolverTuningTarget || problem.target().allows(each))
                    && checker.failsAtOnce(each.named("finalist")));
  }
}
