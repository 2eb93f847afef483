package org.cnftune.app.tuning.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.Target;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** Chooses among finalists on fresh runs, and tests the answers of those that it takes. */
public record Validation(Path folder, TuningProblem problem, Countdown clock, int jobs) {
  /** Without {@code --time}, validation may take this share of the searches' time. */
  private static final double SHARE_OF_SEARCH = 0.75;

  /** After a search without a pilot, the original may run for this share of that. */
  private static final double GUARD_SHARE = 0.25;

  /** Makes a schedule of some finalists, with the runs that it asks for. */
  @FunctionalInterface
  public interface Pick {
    Schedule among(List<SolverConfiguration> field, ValidationRuns runs);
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
   * The schedule. A member that fails its check yields to the next, on the runs that are there
   * already.
   */
  public Schedule choose(List<SolverConfiguration> finalists, Pick pick) {
    List<LoggedRun> searchRuns = RunStage.SEARCH.known(folder);
    Allowance allowance = allowance(searchRuns);
    try (Target target = problem.open();
        InterleavedRuns interleaved = new InterleavedRuns(folder, RunStage.VALIDATION, 0, target);
        WinnerCheck checker = new WinnerCheck(folder, problem, target)) {
      UnsafeConfigurations unsafe = new UnsafeConfigurations(problem.original(), searchRuns);
      List<SolverConfiguration> field =
          new ArrayList<>(
              checker.passing(
                  finalists.stream().filter(each -> !unsafe.excludes(each)).distinct().toList()));
      System.err.println("validation: choosing among " + field.size() + " finalists");
      ValidationRuns runs = new ValidationRuns(problem, interleaved, pairs(), allowance, unsafe);
      runs.recall(Stream.concat(field.stream(), Stream.of(problem.original())).toList());
      Set<SolverConfiguration> failed = new HashSet<>();
      while (true) {
        Schedule picked = pick.among(field, runs);
        Map<SolverConfiguration, AnswerCheck> checks = new HashMap<>();
        List<SolverConfiguration> members =
            picked.tuned().stream().map(Schedule.Member::configuration).distinct().toList();
        for (SolverConfiguration member : members) {
          AnswerCheck check = checker.of(member, 1.0 / members.size());
          checks.put(member, check);
          if (!check.passed()) {
            unsafe.add(
                member,
                new RunRecord(
                    "",
                    "",
                    -1,
                    0,
                    new RunResult(RunStatus.CRASHED, 0, 0, false, "").refuted(check.sentence())));
            field.removeIf(each -> each.includes(member));
          }
        }
        if (checks.values().stream().allMatch(AnswerCheck::passed)) {
          Optional.ofNullable(checks.get(picked.winner()))
              .ifPresent(check -> Layout.ANSWER_CHECK.write(folder, check));
          return picked.givingModels(
              member -> Objects.requireNonNull(checks.get(member)).givesModels());
        }
        if (members.stream()
            .anyMatch(
                member ->
                    !Objects.requireNonNull(checks.get(member)).passed() && !failed.add(member))) {
          return Schedule.guarded(List.of(), problem.original());
        }
      }
    }
  }

  /** The best schedule for the plan's cores. */
  public Schedule fitted(ScheduleFit.Times times, ValidationRuns runs) {
    if (problem.plan().cores() == 1) {
      return new Simplification(problem, runs).simplest(fit().best(times));
    }
    List<Double> pilot =
        runs.pairs().stream()
            .limit(times.original().size())
            .map(pair -> problem.hardness(pair.instance().name()))
            .toList();
    double seconds =
        problem.plan().budget().time().isPresent()
            ? secondsBeforeTest()
            : PortfolioTrial.SHARE * allowance(RunStage.SEARCH.known(folder)).total() / jobs;
    return new PortfolioTrial(folder, problem, jobs)
        .best(
            new PortfolioFit(fit(), times, pilot),
            runs.pairs(),
            member -> !runs.isUnsafe(member),
            clock.next(seconds));
  }

  private double secondsBeforeTest() {
    return Math.max(
        0.001, clock.left() - problem.allocation().testSeconds() - WinnerCheck.seconds(folder));
  }

  /** Fits schedules, within the head start that the runs so far allow. */
  public ScheduleFit fit() {
    return new ScheduleFit(
        problem,
        Stream.concat(allRuns(folder).stream(), RunStage.GUARD.runs(folder).stream())
            .filter(
                logged ->
                    logged.configuration().equals(problem.original()) && logged.run().solved())
            .mapToDouble(logged -> logged.run().result().seconds())
            .max()
            .orElse(problem.allocation().cutoff()));
  }

  /**
   * A search's winner before the original, with a limit that is fitted to the search's runs and the
   * original's.
   */
  public Schedule guarded(SolverConfiguration winner) {
    if (winner.equals(problem.original())) {
      return Schedule.guarded(List.of(), winner);
    }
    List<LoggedRun> searchRuns = RunStage.SEARCH.known(folder);
    if (problem.allocation().hardness().isEmpty()
        && problem.plan().headStart().equals(HeadStart.AUTO)) {
      Countdown time = clock.next(GUARD_SHARE * allowance(searchRuns).total() / jobs);
      try (Target target = problem.open();
          InterleavedRuns runs = new InterleavedRuns(folder, RunStage.GUARD, 0, target)) {
        runs.run(
            pairs(),
            List.of(problem.original().named(RunRecord.ORIGINAL)),
            jobs,
            pair ->
                Optional.of(problem.limits(pair.instance().name()))
                    .filter(unused -> time.left() > 0));
      }
    }
    Map<String, Double> before = new TreeMap<>();
    RunStage.GUARD
        .known(folder)
        .forEach(logged -> before.put(logged.run().instance(), logged.run().par(2)));
    Map<String, Double> after = new TreeMap<>();
    searchRuns.stream()
        .filter(
            logged -> logged.configuration().equals(winner) && !problem.cost().capped(logged.run()))
        .map(LoggedRun::run)
        .forEach(
            run ->
                after.put(
                    run.instance(),
                    run.solved() ? run.result().seconds() : Double.POSITIVE_INFINITY));
    before.keySet().retainAll(after.keySet());
    after.keySet().retainAll(before.keySet());
    return fit()
        .best(
            new ScheduleFit.Times(
                List.copyOf(before.values()), Map.of(winner, List.copyOf(after.values()))));
  }

  private Allowance allowance(List<LoggedRun> searchRuns) {
    if (problem.plan().budget().time().isPresent()) {
      return new Allowance(
          Double.POSITIVE_INFINITY,
          clock.next(
              (problem.plan().cores() > 1 ? 1 - PortfolioTrial.SHARE : 1) * secondsBeforeTest()),
          jobs);
    }
    // A solver with several threads uses more CPU time than passes on the clock.
    double searchSeconds =
        Math.max(
            IncumbentRecord.latest(IncumbentRecord.reader(folder).next()).values().stream()
                .mapToDouble(IncumbentRecord::elapsed)
                .sum(),
            searchRuns.stream()
                .map(LoggedRun::run)
                .filter(run -> !run.system().equals(RunStage.EARLIER.label()))
                .mapToDouble(run -> run.result().seconds())
                .sum());
    return new Allowance(SHARE_OF_SEARCH * searchSeconds, clock, jobs);
  }

  /**
   * Training formulas follow the others. The seeds are not the pilot's, whose luck has put each
   * formula on its rung, nor an earlier validation's.
   */
  private List<InstanceSeed> pairs() {
    long seed = problem.plan().solverSeed();
    int searches = problem.plan().earlier().map(earlier -> earlier.tests().size()).orElse(0);
    return Stream.of(problem.validation(), problem.training())
        .flatMap(side -> InstanceSeed.of(side, seed < 0 ? seed : seed ^ (1 + searches)).stream())
        .toList();
  }
}
