package org.cnftune.app.tuning.problem;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.runs.Target;
import org.cnftune.app.script.ScheduleRunner;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * A plan as the search and validation see it, once the pilot has settled what the plan left open.
 *
 * @param training the formulas of the search
 * @param validation those that are kept from it
 * @param exponent that of the {@link Cost}
 */
public record TuningProblem(
    Plan plan,
    TuningTarget target,
    TimeAllocation allocation,
    Groups groups,
    List<PinnedInstance> training,
    List<PinnedInstance> validation,
    double exponent,
    Testbed testbed) {
  /** SMAC gives an incumbent at most this many runs. */
  private static final int INCUMBENT_RUNS = 2000;

  public SolverConfiguration original() {
    return plan.original();
  }

  /**
   * The winners of the search that it goes on from, on today's solvers and with the parameters that
   * those still have.
   */
  public List<SolverConfiguration> earlierWinners() {
    List<SolverConfiguration> winners = new ArrayList<>();
    for (SolverConfiguration winner : plan.earlier().map(Earlier::winners).orElse(List.of())) {
      plan.solvers().stream()
          .filter(solver -> solver.isVersionOf(winner.solver()))
          .limit(1)
          .map(SolverChoice::defaults)
          .map(
              defaults ->
                  defaults.with(
                      Maps.filterEntries(
                          winner.parameters(),
                          each -> target.allows(defaults.with(Map.ofEntries(each))))))
          .map(adapted -> target.configuration(target.values(adapted)))
          .filter(adapted -> target.allows(adapted) && !adapted.equals(original()))
          .forEach(winners::add);
    }
    return winners;
  }

  /** What runs its configurations. */
  public Target open() {
    return testbed.open(target);
  }

  /** The limits of a run on a formula. */
  public Limits limits(String instance) {
    return new Limits(allocation.cutoff(), plan.runs().megabytes());
  }

  /** What is minimised. */
  public Cost cost() {
    return new Cost(
        instance -> limits(instance).cutoff(), plan.runs().penalty(), exponent, this::startSeconds);
  }

  /** The original's seconds on a formula; the cutoff if they are unknown. */
  public double hardness(String instance) {
    return allocation.hardness().getOrDefault(instance, allocation.cutoff());
  }

  /** The formulas by hardness. */
  public Rungs rungs() {
    return Rungs.of(allocation.hardness());
  }

  /** Whether runs get other seeds than their solver's default, and these may matter. */
  public boolean usesSeeds(SolverConfiguration configuration) {
    return !plan.runs().deterministic() && target.usesSeed(configuration);
  }

  /** The seeds of a formula, the same for all searches so that they can use one another's runs. */
  public List<Long> seeds(PinnedInstance instance, boolean several) {
    if (!instance.seeds().isEmpty() || plan.runs().deterministic()) {
      return instance.seeds().isEmpty() ? List.of(-1L) : instance.seeds();
    }
    return new Random(plan.seed() * 31 + instance.name().hashCode())
        .longs(1, 1 << 24)
        .distinct()
        .limit(several ? INCUMBENT_RUNS / plan.split().training().size() + 1L : 1)
        .boxed()
        .toList();
  }

  /** The share of its budget that a search has used; the first limit to be reached counts. */
  public double used(double elapsed, double cpuSeconds, long runs) {
    return Doubles.max(
        allocation.searchSeconds() > 0 ? elapsed / allocation.searchSeconds() : 0,
        plan.budget().cpuBudget().map(limit -> cpuSeconds / limit).orElse(0.0),
        plan.budget().runBudget().map(limit -> (double) runs / limit).orElse(0.0));
  }

  /**
   * The space {@code all} charges the start of Java, so that an ordering does not win by less than
   * applying it costs.
   */
  private double startSeconds(SolverConfiguration configuration) {
    boolean charged =
        plan.space().is(Plan.Scope.ALL)
            && configuration.needsJava()
            && plan.solvers().stream()
                .anyMatch(each -> !each.specification().equals(Solver.BUILT_IN));
    return charged ? ScheduleRunner.JAVA_START_SECONDS : 0;
  }
}
