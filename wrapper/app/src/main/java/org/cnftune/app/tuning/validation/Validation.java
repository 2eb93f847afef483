package org.cnftune.app.tuning.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.AnswerCheck;
import org.cnftune.app.evaluation.InstanceSeed;
import org.cnftune.app.evaluation.InterleavedRuns;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.tuning.plan.Countdown;
import org.cnftune.app.tuning.plan.Pilot;
import org.cnftune.app.tuning.plan.Provenance;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.search.Finalists;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.Step;
import org.cnftune.app.tuning.search.UnsafeConfigurations;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.internal.Json;
import org.cnftune.solver.Limits;

/** Turns the searches' journals into one winner, which is stored before the first test run. */
public final class Validation {
  /** The name of its stage and its journal. */
  public static final String STAGE = "validation";

  private static final int FORMAT = 1;

  /** Without {@code --time}, validation may take this share of the searches' time. */
  private static final double SHARE_OF_SEARCH = 0.75;

  /** After a pilot, a run is stopped at this many times the original's time. */
  private static final double CAP = 8;

  record Winner(Map<String, String> parameters) {}

  private Validation() {}

  /** The winner in a folder, once it is chosen. */
  public static Optional<ParameterValues> winner(Path folder) {
    return Files.exists(file(folder))
        ? Optional.of(
            new ParameterValues(Json.read(file(folder), FORMAT, Winner.class).parameters()))
        : Optional.empty();
  }

  /** The runs of the pilot and of all searches. */
  public static List<LoggedRun> searchRuns(Path folder) {
    return runs(folder, Pilot.STAGE, Search.STAGE);
  }

  /** The configurations that failed before the test. */
  public static UnsafeConfigurations unsafe(Path folder) {
    return UnsafeConfigurations.among(allRuns(folder));
  }

  static List<LoggedRun> allRuns(Path folder) {
    return runs(folder, Pilot.STAGE, Search.STAGE, WinnerCheck.STAGE, STAGE);
  }

  /** Chooses and stores the winner, {@code jobs} runs at a time. */
  public static void choose(Path folder, TuningProblem problem, Countdown clock, int jobs) {
    Collection<Step> incumbents = Step.latest(Step.reader(folder).next()).values();
    List<LoggedRun> searchRuns = searchRuns(folder);
    List<ParameterValues> finalists = Finalists.of(problem, searchRuns, incumbents);
    System.err.println("validation: choosing among " + finalists.size() + " finalists");
    Allowance allowance =
        allowance(problem, clock, WinnerCheck.seconds(folder), searchRuns, incumbents);
    ParameterValues winner;
    try (Target target = problem.target().open();
        InterleavedRuns interleaved =
            new InterleavedRuns(
                folder, STAGE, 0, target, pair -> limits(problem, pair, allowance.clock()));
        WinnerCheck check = new WinnerCheck(folder, problem, target)) {
      List<ParameterValues> field = new ArrayList<>(check.passing(finalists));
      ValidationRuns runs =
          new ValidationRuns(
              problem,
              interleaved,
              pairs(problem),
              allowance,
              UnsafeConfigurations.among(searchRuns),
              jobs);
      winner = checkedWinner(folder, problem, field, runs, check);
    }
    Provenance.writeIncumbent(folder, problem.plan(), problem.target(), winner);
    Json.write(file(folder), Json.versioned(FORMAT, new Winner(winner.byName())));
    System.err.println("validation: the winner is: " + problem.target().describe(winner));
  }

  /** A winner that fails its check yields to the next, on the runs that are there already. */
  private static ParameterValues checkedWinner(
      Path folder,
      TuningProblem problem,
      List<ParameterValues> field,
      ValidationRuns runs,
      WinnerCheck checker) {
    while (true) {
      ParameterValues leader = FinalistRace.winner(field, runs);
      ParameterValues winner = new Simplification(problem, runs, leader).simplest();
      if (winner.isOriginal()) {
        return winner;
      }
      AnswerCheck check = checker.of(winner);
      if (check.passed()) {
        WinnerCheck.store(folder, check);
        return winner;
      }
      UnsafeConfigurations unsafe = unsafe(folder);
      field.removeIf(each -> each.equals(leader) || unsafe.excludes(each));
    }
  }

  private static Allowance allowance(
      TuningProblem problem,
      Countdown clock,
      double checkSeconds,
      List<LoggedRun> searchRuns,
      Collection<Step> incumbents) {
    if (problem.plan().time() > 0) {
      double seconds =
          Math.max(0.001, clock.left() - problem.schedule().testSeconds() - checkSeconds);
      return new Allowance(Double.POSITIVE_INFINITY, new Countdown(seconds, 0, System.nanoTime()));
    }
    // A solver with several threads uses more CPU time than passes on the clock.
    double searchSeconds =
        Math.max(
            incumbents.stream().mapToDouble(Step::elapsed).sum(),
            searchRuns.stream().mapToDouble(logged -> logged.run().result().seconds()).sum());
    return new Allowance(SHARE_OF_SEARCH * searchSeconds, Countdown.unlimited());
  }

  /** The race's finalists are new combinations, so their runs on training formulas are news too. */
  private static List<InstanceSeed> pairs(TuningProblem problem) {
    long seed = problem.plan().solverSeed();
    List<InstanceSeed> pairs = new ArrayList<>(InstanceSeed.ofPinned(problem.validation(), seed));
    if (pairs.isEmpty() || problem.plan().hasPilot()) {
      pairs.addAll(InstanceSeed.ofPinned(problem.training(), seed));
    }
    return pairs;
  }

  private static Optional<Limits> limits(
      TuningProblem problem, InstanceSeed pair, Countdown clock) {
    if (!problem.plan().hasPilot()) {
      return Optional.of(problem.limits());
    }
    double hardness = problem.hardness(pair.instance().name());
    double cutoff = problem.schedule().cutoff();
    double cap =
        Math.min(Math.max(CAP * hardness, cutoff / CAP), Math.max(clock.left(), 2 * hardness));
    return clock.left() > hardness
        ? Optional.of(new Limits(Math.min(cutoff, cap), problem.plan().megabytes()))
        : Optional.empty();
  }

  private static List<LoggedRun> runs(Path folder, String... stages) {
    return Stream.of(stages)
        .flatMap(stage -> LoggedRun.reader(folder, stage).next().stream())
        .toList();
  }

  private static Path file(Path folder) {
    return OutputFolder.journals(folder).resolve("winner.json");
  }
}
