package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.smac.Client;
import org.cnftune.app.smac.Problem;
import org.cnftune.app.smac.Smac;
import org.cnftune.app.tuning.plan.Cost;
import org.cnftune.app.tuning.plan.InstanceFeatures;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * SMAC's part of a search. SMAC minimises mean run time, so it is told each run's cost as its time,
 * and its caps are turned back into seconds.
 */
final class SmacSearch implements Client {
  private static final int FIRST_RUNS = 4;

  /** The race's leader has earned more runs before a challenger may replace it. */
  private static final int RUNS_AFTER_RACE = 12;

  /** A new round of single changes starts only before this share of the budget is used. */
  private static final double SINGLE_CHANGE_SHARE = 0.6;

  private final TuningProblem problem;
  private final TuningTarget target;
  private final Cost cost;
  private final int number;
  private final SearchRuns runs;
  private final SearchBudget budget;
  private final Incumbents incumbents;
  private final Supplier<List<LoggedRun>> news;

  SmacSearch(
      TuningProblem problem,
      int number,
      SearchRuns runs,
      SearchBudget budget,
      Incumbents incumbents) {
    this.problem = problem;
    this.number = number;
    this.runs = runs;
    this.budget = budget;
    this.incumbents = incumbents;
    target = problem.target();
    cost = problem.cost();
    news = runs.follower();
  }

  /**
   * Races single changes of the incumbent while that finds a better one, then follows the model.
   */
  void fromScratch(Path folder) {
    Smac smac = smac(folder);
    for (List<ParameterValues> round = singleChanges();
        !round.isEmpty() && budget.used() < SINGLE_CHANGE_SHARE; ) {
      Step before = incumbents.current();
      smac.run(start(before.runs(), round, true), seed());
      round =
          incumbents.current().parameters().equals(before.parameters())
              ? List.of()
              : singleChanges();
    }
    if (budget.used() < 1) {
      smac.run(start(incumbents.current().runs(), List.of(), false), seed());
    }
  }

  /** Follows the model, which has learned from all runs of the race. */
  void afterRace(Path folder) {
    smac(folder).run(start(RUNS_AFTER_RACE, List.of(), false), seed());
  }

  private Smac smac(Path folder) {
    List<PinnedInstance> training = new ArrayList<>(problem.training());
    Collections.rotate(training, -training.size() * number / problem.plan().jobs());
    Map<String, Map<String, Double>> features = InstanceFeatures.read(folder);
    boolean seeded = problem.usesSeeds(incumbents.current().configuration());
    List<Problem.Case> cases = new ArrayList<>();
    for (PinnedInstance each : training) {
      Map<String, Double> fromPilot =
          problem.plan().hasPilot()
              ? Map.of("hardness", Math.log(problem.hardness(each.name())))
              : Map.of();
      cases.add(
          new Problem.Case(
              each.name(),
              problem.seeds(each, seeded),
              features.getOrDefault(each.name(), fromPilot)));
    }
    // SMAC's own slack of a whole second would switch capping off for short runs.
    double slack = Math.min(1, cost.ofSeconds(cost.cutoff()) / 50);
    return new Smac(
        new Problem(target.space(), cases, cost.ofUnsolved(), slack),
        this,
        OutputFolder.smacFiles(folder, number));
  }

  private long seed() {
    return problem.plan().seed() * problem.plan().jobs() + number;
  }

  private Smac.Start start(
      int incumbentRuns, List<ParameterValues> challengers, boolean challengersOnly) {
    return new Smac.Start(
        target.values(incumbents.current().configuration()),
        Math.max(FIRST_RUNS, incumbentRuns),
        challengers.stream().map(target::values).toList(),
        challengersOnly);
  }

  /** Other searches' incumbents, then single changes; each search starts elsewhere in that list. */
  private List<ParameterValues> singleChanges() {
    ParameterValues incumbent = incumbents.current().configuration();
    List<ParameterValues> challengers = new ArrayList<>(target.singleChanges(incumbent));
    Collections.rotate(challengers, -challengers.size() * number / problem.plan().jobs());
    challengers.add(0, incumbents.best().configuration());
    return challengers.stream()
        .filter(each -> !runs.hasTried(each) && !each.equals(incumbent))
        .distinct()
        .toList();
  }

  @Override
  public RunResult run(Map<String, String> values, String instance, long seed, double highestCost) {
    ParameterValues configuration = target.changes(values);
    double cap = Math.min(cost.cutoff(), cost.seconds(Math.max(0, highestCost)));
    if (budget.used() < 1 && runs.unsafe().excludes(configuration)) {
      return new RunResult(RunStatus.CRASHED, highestCost, 0, false, "");
    }
    RunResult result = runs.run(configuration, instance, seed, cap).orElseThrow(Stop::new);
    return asCost(configuration, new RunRecord(instance, "", seed, cap, result), highestCost)
        .result();
  }

  @Override
  public List<Evidence> news() {
    List<Evidence> evidence = new ArrayList<>();
    for (LoggedRun logged : news.get()) {
      ParameterValues configuration = ParameterValues.of(logged);
      RunRecord run = logged.run();
      double bound =
          cost.capped(run) ? cost.ofSeconds(cost.spent(configuration, run)) : cost.ofUnsolved();
      evidence.add(
          new Evidence(
              target.values(configuration),
              asCost(configuration, run, Math.min(bound, cost.ofUnsolved()))));
    }
    return evidence;
  }

  @Override
  public void incumbent(Map<String, String> values, double meanCost, int count) {
    incumbents.report(target.changes(values), cost.seconds(meanCost), count);
  }

  /** The run with its cost for its time. A cost beyond the bound is a timeout at the bound. */
  private RunRecord asCost(ParameterValues configuration, RunRecord run, double bound) {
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
