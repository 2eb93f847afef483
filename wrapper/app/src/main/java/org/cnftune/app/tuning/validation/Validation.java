package org.cnftune.app.tuning.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.Target;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.solver.Limits;

/** Chooses among finalists on fresh runs, and tests the winner's answers. */
public record Validation(Path folder, TuningProblem problem, Countdown clock, int jobs) {
  /** Without {@code --time}, validation may take this share of the searches' time. */
  private static final double SHARE_OF_SEARCH = 0.75;

  /** A run is stopped at this many times the original's time. */
  private static final double CAP = 8;

  /** Picks one of some finalists, or something made from one, with the runs that it asks for. */
  @FunctionalInterface
  public interface Pick {
    SolverConfiguration among(List<SolverConfiguration> field, ValidationRuns runs);
  }

  /** The configurations that failed before the test. */
  public static UnsafeConfigurations unsafe(Path folder, TuningProblem problem) {
    return new UnsafeConfigurations(problem.original(), allRuns(folder));
  }

  static List<LoggedRun> allRuns(Path folder) {
    return Stream.of(RunStage.SEARCH, RunStage.PROBE, RunStage.VALIDATION)
        .flatMap(stage -> stage.known(folder).stream())
        .toList();
  }

  /**
   * The winner. One that fails its check yields to the next, on the runs that are there already.
   */
  public Schedule choose(List<SolverConfiguration> finalists, Pick pick) {
    List<LoggedRun> searchRuns = RunStage.SEARCH.known(folder);
    Allowance allowance = allowance(searchRuns);
    try (Target target = problem.open();
        InterleavedRuns interleaved =
            new InterleavedRuns(
                folder, RunStage.VALIDATION, 0, target, pair -> limits(pair, allowance.clock()));
        WinnerCheck checker = new WinnerCheck(folder, problem, target)) {
      UnsafeConfigurations unsafe = new UnsafeConfigurations(problem.original(), searchRuns);
      List<SolverConfiguration> field =
          new ArrayList<>(
              checker.passing(
                  finalists.stream().filter(each -> !unsafe.excludes(each)).distinct().toList()));
      System.err.println("validation: choosing among " + field.size() + " finalists");
      ValidationRuns runs =
          new ValidationRuns(problem, interleaved, pairs(), allowance, unsafe, jobs);
      while (true) {
        SolverConfiguration winner = pick.among(field, runs);
        if (winner.equals(problem.original())) {
          return Schedule.of(winner, winner, true);
        }
        AnswerCheck check = checker.of(winner);
        if (check.passed()) {
          Layout.ANSWER_CHECK.write(folder, check);
          return Schedule.of(winner, problem.original(), check.givesModels());
        }
        if (!field.removeIf(each -> each.includes(winner))) {
          field.clear();
        }
      }
    }
  }

  private Allowance allowance(List<LoggedRun> searchRuns) {
    if (problem.plan().budget().time().isPresent()) {
      return new Allowance(
          Double.POSITIVE_INFINITY,
          clock.next(
              Math.max(
                  0.001,
                  clock.left()
                      - problem.allocation().testSeconds()
                      - WinnerCheck.seconds(folder))));
    }
    // A solver with several threads uses more CPU time than passes on the clock.
    double searchSeconds =
        Math.max(
            IncumbentRecord.latest(IncumbentRecord.reader(folder).next()).values().stream()
                .mapToDouble(IncumbentRecord::elapsed)
                .sum(),
            searchRuns.stream().mapToDouble(logged -> logged.run().result().seconds()).sum());
    return new Allowance(SHARE_OF_SEARCH * searchSeconds, clock);
  }

  /** Fresh runs on training formulas are news too, so these follow the others. */
  private List<InstanceSeed> pairs() {
    return Stream.of(problem.validation(), problem.training())
        .flatMap(side -> InstanceSeed.of(side, problem.plan().solverSeed()).stream())
        .toList();
  }

  private Optional<Limits> limits(InstanceSeed pair, Countdown left) {
    double hardness = problem.hardness(pair.instance().name());
    Limits full = problem.limits(pair.instance().name());
    double cap =
        Math.min(
            Math.max(CAP * hardness, full.cutoff() / CAP), Math.max(left.left(), 2 * hardness));
    return left.left() > hardness
        ? Optional.of(new Limits(Math.min(full.cutoff(), cap), full.megabytes()))
        : Optional.empty();
  }
}
