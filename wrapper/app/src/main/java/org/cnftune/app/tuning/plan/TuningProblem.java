package org.cnftune.app.tuning.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.evaluation.Groups;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * A plan as the search and validation see it, once the pilot has settled what the plan left open.
 *
 * @param schedule the pilot's decisions; a plan without a pilot has its own cutoff and budget here
 */
public record TuningProblem(Plan plan, TuningTarget target, Schedule schedule, Groups groups) {
  /**
   * About what the {@code solver} script takes to start Java. The space {@code all} charges it, so
   * that an ordering does not win by less than applying it costs.
   */
  public static final double JAVA_START_SECONDS = 0.3;

  /** A formula is hard if it takes this many times as long as the median one. */
  private static final double HARD = 2.5;

  private static final int INCUMBENT_RUNS = 2000;

  /** The problem in a folder, or nothing while its pilot is unfinished. */
  public static Optional<TuningProblem> in(Path folder, Plan plan, TuningTarget target) {
    Optional<Schedule> schedule =
        plan.hasPilot()
            ? Schedule.in(folder)
            : Optional.of(new Schedule(plan.cutoff(), Map.of(), 0, plan.budget(), 0, List.of()));
    return schedule.map(found -> new TuningProblem(plan, target, found, plan.groups(folder)));
  }

  /** The limits of a run. */
  public Limits limits() {
    return new Limits(schedule.cutoff(), plan.megabytes());
  }

  /** What is minimised. */
  public Cost cost() {
    double penalty =
        switch (plan.objective()) {
          case "MEAN" -> 1;
          case "MEAN1000" -> 1000;
          default -> 10;
        };
    return new Cost(
        schedule.cutoff(), penalty, plan.hasPilot() ? Cost.CUBE_ROOT : 1, this::startSeconds);
  }

  /** The formulas of the search. */
  public List<PinnedInstance> training() {
    return usable(plan.training());
  }

  /** The formulas that are kept for validation. */
  public List<PinnedInstance> validation() {
    return usable(plan.validation());
  }

  /** The original's seconds on a formula; the cutoff if there was no pilot. */
  public double hardness(String instance) {
    return schedule.hardness().getOrDefault(instance, schedule.cutoff());
  }

  /** The {@link #hardness} above which a formula is hard. Without a pilot none is. */
  public double hardSeconds() {
    double[] times = training().stream().mapToDouble(each -> hardness(each.name())).toArray();
    return HARD * StatUtils.percentile(times, 50);
  }

  /** Whether runs get other seeds than their solver's default, and these may matter. */
  public boolean usesSeeds(ParameterValues configuration) {
    return !plan.deterministic() && target.usesSeed(configuration);
  }

  /** The seeds of a formula, the same for all searches so that they can use one another's runs. */
  public List<Long> seeds(PinnedInstance instance, boolean several) {
    if (!instance.seeds().isEmpty() || plan.deterministic()) {
      return instance.seeds().isEmpty() ? List.of(-1L) : instance.seeds();
    }
    return new Random(plan.seed() * 31 + instance.name().hashCode())
        .longs(1, 1 << 24)
        .distinct()
        .limit(several ? INCUMBENT_RUNS / plan.training().size() + 1L : 1)
        .boxed()
        .toList();
  }

  /** The share of its budget that a search has used; the first limit to be reached counts. */
  public double used(double elapsed, double cpuSeconds, long runs) {
    return Math.max(
        share(elapsed, schedule.searchSeconds()),
        Math.max(
            share(cpuSeconds, plan.cpuBudget()), share((double) runs, (double) plan.runBudget())));
  }

  private double startSeconds(ParameterValues configuration) {
    boolean charged =
        plan.choosesSolver()
            && plan.solvers().stream()
                .anyMatch(each -> !each.specification().equals(Solver.BUILT_IN))
            && target instanceof SolverTuningTarget solvers
            && solvers.startsJava(configuration);
    return charged ? JAVA_START_SECONDS : 0;
  }

  private List<PinnedInstance> usable(List<PinnedInstance> instances) {
    return instances.stream()
        .filter(each -> !plan.hasPilot() || schedule.hardness().containsKey(each.name()))
        .toList();
  }

  private static double share(double amount, double limit) {
    return limit > 0 ? amount / limit : 0;
  }
}
