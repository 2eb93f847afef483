package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.runs.Target;
import org.cnftune.app.script.ScheduleRunner;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.problem.Testbed;
import org.cnftune.app.tuning.request.Planner;
import org.cnftune.app.tuning.request.Request;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solution;
import org.cnftune.testing.Formulas;

/** A search on one core whose runs take made-up times, on a clock that only these runs advance. */
public final class Simulation implements Testbed, Target {
  /** The time of a configuration on a formula. */
  @FunctionalInterface
  public interface Times {
    double seconds(SolverConfiguration configuration, String instance, long seed);
  }

  private static final double RUN_OVERHEAD = 0.02;

  private final Times times;
  private long nanos;

  private Simulation(Times times) {
    this.times = times;
  }

  /**
   * Tunes on formulas with these names, and returns the summary. The solvers must be installed,
   * because they list their options.
   */
  public static Summary tune(
      Path folder,
      List<String> names,
      List<String> solvers,
      Plan.Method search,
      double seconds,
      long seed,
      Times times) {
    return tune(folder, names, solvers, search, seconds, seed, HeadStart.AUTO, times);
  }

  /** The same with a head start. */
  public static Summary tune(
      Path folder,
      List<String> names,
      List<String> solvers,
      Plan.Method search,
      double seconds,
      long seed,
      HeadStart headStart,
      Times times) {
    return tune(
        folder, names, solvers, search, seconds, seed, headStart, Optional.empty(), 1, times);
  }

  /** The same, going on from the search in another folder, and for several cores. */
  public static Summary tune(
      Path folder,
      List<String> names,
      List<String> solvers,
      Plan.Method search,
      double seconds,
      long seed,
      HeadStart headStart,
      Optional<Path> from,
      int cores,
      Times times) {
    List<Formula> formulas = Formulas.unsatisfiable(20, names.size());
    for (int i = 0; i < names.size(); i++) {
      Dimacs.write(formulas.get(i), Folders.madeFor(folder.resolve("in/" + names.get(i))));
    }
    Request request =
        new Request(
            Optional.empty(),
            InstanceSets.of(folder.resolve("in")),
            InstanceSets.NONE,
            solvers,
            Optional.empty(),
            false,
            Optional.empty(),
            Optional.empty(),
            Optional.of(seconds),
            Optional.of(Plan.Scope.ALL),
            Optional.of(search),
            Optional.of(headStart),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(seed),
            false,
            false,
            Optional.empty(),
            Optional.empty(),
            from.map(earlier -> Earlier.of(earlier.resolve("out"), folder.resolve("out"))),
            Optional.of(cores));
    Path out = folder.resolve("out");
    Tuning.prepare(out, new Planner(request).plan(1), 1).close();
    Simulation simulation = new Simulation(times);
    System.out.print(new Tuning(out, simulation).runHere(0));
    assertThat(simulation.nanos / 1e9).as("the time taken").isLessThan(1.1 * seconds);
    return Layout.SUMMARY.read(out).orElseThrow();
  }

  @Override
  public Target open(TuningTarget target) {
    return this;
  }

  @Override
  public long nanoTime() {
    return nanos;
  }

  @Override
  public void work(Path folder, Experiment.Stage stage, Runnable meanwhile) {
    stage.tasks().forEach(task -> new Tuning(folder, this).work(stage.name(), task));
  }

  @Override
  public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
    return measure(candidate, instance, seed, limits);
  }

  @Override
  public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
    if (instance.knownAnswer().isPresent()) {
      return new RunResult(RunStatus.SAT, 0.01, 0, true, "");
    }
    if (limits.cores() > 1) {
      return sideBySide(
          candidate.schedule().orElse(Schedule.guarded(List.of(), candidate.configuration())),
          instance,
          limits);
    }
    return candidate
        .schedule()
        .map(
            schedule ->
                ScheduleRunner.inTurn(
                        schedule,
                        limits,
                        (member, own) ->
                            new Solution(run(member, instance, seed, own), Optional.empty()))
                    .result())
        .orElseGet(() -> run(candidate.configuration(), instance, seed, limits));
  }

  private RunResult sideBySide(Schedule schedule, Instance instance, Limits limits) {
    long start = nanos;
    double wall =
        schedule.lanes().stream()
            .mapToDouble(
                lane ->
                    ScheduleRunner.inTurn(
                            Schedule.of(lane),
                            limits,
                            (member, own) ->
                                new Solution(
                                    run(member, instance, lane.get(0).seed().orElse(-1L), own),
                                    Optional.empty()))
                        .result()
                        .seconds())
            .min()
            .orElseThrow();
    nanos = start + (long) (1e9 * (wall + RUN_OVERHEAD));
    return new RunResult(
            wall < limits.cutoff() ? RunStatus.UNSAT : RunStatus.TIMEOUT,
            wall * schedule.cores(),
            0,
            false,
            "")
        .withWallSeconds(wall)
        .onCores(limits.cores());
  }

  private RunResult run(
      SolverConfiguration configuration, Instance instance, long seed, Limits limits) {
    double needed = times.seconds(configuration, instance.name(), seed);
    double taken = Math.min(needed, limits.cutoff());
    nanos += (long) (1e9 * (taken + RUN_OVERHEAD));
    return new RunResult(needed > taken ? RunStatus.TIMEOUT : RunStatus.UNSAT, taken, 0, false, "");
  }
}
