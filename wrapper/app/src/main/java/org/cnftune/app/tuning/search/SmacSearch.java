package org.cnftune.app.tuning.search;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.smac.Problem;
import org.cnftune.app.smac.Smac;
import org.cnftune.app.smac.SmacCallbacks;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.InstanceFeatures;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * SMAC's part of a search. SMAC minimises mean run time, so it is told each run's cost as its time,
 * and its caps are turned back into seconds.
 */
public final class SmacSearch implements SmacCallbacks {
  /**
   * SMAC cannot be interrupted while it fits its model, so it is left behind this long after the
   * budget ends.
   */
  private static final double GRACE_SECONDS = 0.3;

  private final Search search;
  private final TuningProblem problem;
  private final Cost cost;
  private final Map<String, PinnedInstance> instances;
  private final Supplier<List<LoggedRun>> news;

  public SmacSearch(Search search) {
    this.search = search;
    problem = search.problem();
    cost = problem.cost();
    instances = Maps.uniqueIndex(problem.training(), PinnedInstance::name);
    news = search.runs().follower();
  }

  /**
   * Goes on from the search's incumbent, which first gets this many runs, until the budget ends.
   * The model knows all runs so far.
   */
  public void run(int incumbentRuns) {
    if (search.budget().used() >= 1) {
      return;
    }
    Map<String, String> incumbent =
        problem.target().values(search.incumbents().current().configuration());
    long seed = problem.plan().seed() * problem.plan().jobs() + search.number();
    FutureTask<Boolean> task =
        new FutureTask<>(() -> smac().run(new Smac.Start(incumbent, incumbentRuns), seed), true);
    Thread thread = new Thread(task, "smac");
    thread.setDaemon(true);
    thread.start();
    try {
      Uninterruptibles.getUninterruptibly(
          task,
          (long) (1000 * (search.budget().secondsLeft() + GRACE_SECONDS)),
          TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      // Its next run will be refused, and the worker's process ends with this search.
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new IllegalStateException("SMAC failed", e);
    }
  }

  /** Without a table of features, a formula's only feature is its hardness. */
  private Smac smac() {
    List<PinnedInstance> training = new ArrayList<>(problem.training());
    Collections.rotate(training, -training.size() * search.number() / problem.plan().jobs());
    Map<String, Map<String, Double>> features = InstanceFeatures.read(search.folder());
    boolean seeded = problem.usesSeeds(search.incumbents().current().configuration());
    List<Problem.Case> cases =
        training.stream()
            .map(
                each ->
                    new Problem.Case(
                        each.name(),
                        problem.seeds(each, seeded),
                        features.getOrDefault(
                            each.name(),
                            problem.allocation().hardness().isEmpty()
                                ? Map.of()
                                : Map.of("hardness", Math.log(problem.hardness(each.name()))))))
            .toList();
    double highest =
        training.stream().mapToDouble(each -> cost.ofUnsolved(each.name())).max().orElseThrow();
    // SMAC's own slack of a whole second would switch capping off for short runs.
    double slack = Math.min(1, cost.ofSeconds(problem.allocation().cutoff()) / 50);
    return new Smac(
        new Problem(problem.target().space(), cases, highest, slack),
        this,
        Layout.smacFiles(search.folder(), search.number()));
  }

  @Override
  public RunResult run(Map<String, String> values, String instance, long seed, double highestCost) {
    SolverConfiguration configuration = problem.target().configuration(values);
    double cap =
        Math.min(problem.limits(instance).cutoff(), cost.seconds(Math.max(0, highestCost)));
    if (search.budget().used() < 1 && search.runs().unsafe().excludes(configuration)) {
      return new RunResult(RunStatus.CRASHED, highestCost, 0, false, "");
    }
    InstanceSeed pair = new InstanceSeed(Objects.requireNonNull(instances.get(instance)), seed);
    RunResult result = search.runs().run(configuration, pair, cap).orElseThrow(Stop::new);
    return asCost(configuration, new RunRecord(instance, "", seed, cap, result), highestCost)
        .result();
  }

  @Override
  public List<Evidence> news() {
    List<Evidence> evidence = new ArrayList<>();
    for (LoggedRun logged : news.get()) {
      RunRecord run = logged.run();
      double unsolved = cost.ofUnsolved(run.instance());
      double bound =
          cost.capped(run)
              ? Math.min(unsolved, cost.ofSeconds(cost.spent(logged.configuration(), run)))
              : unsolved;
      evidence.add(
          new Evidence(
              problem.target().values(logged.configuration()),
              asCost(logged.configuration(), run, bound)));
    }
    return evidence;
  }

  @Override
  public void incumbent(Map<String, String> values, double meanCost, int count) {
    search
        .incumbents()
        .report(problem.target().configuration(values), cost.seconds(meanCost), count);
  }

  /** The run with its cost for its time. A cost beyond the bound is a timeout at the bound. */
  private RunRecord asCost(SolverConfiguration configuration, RunRecord run, double bound) {
    RunStatus status = run.result().status();
    double value = cost.of(configuration, run);
    boolean within = cost.solved(run) && value < bound;
    RunStatus told = within || !status.answered() ? status : RunStatus.TIMEOUT;
    return new RunRecord(
        run.instance(),
        run.system(),
        run.seed(),
        bound,
        new RunResult(told, within ? value : bound, 0, false, ""));
  }
}
