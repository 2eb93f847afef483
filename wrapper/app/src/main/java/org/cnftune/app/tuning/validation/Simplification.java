package org.cnftune.app.tuning.validation;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.tuning.problem.TuningProblem;

/** Drops the needless parts of a lone winner, so that what remains can be read and trusted. */
public record Simplification(TuningProblem problem, ValidationRuns runs) {
  /**
   * All dropped parts together may make the winner take this many times as long. A race's winner
   * owes its gain to many small parts.
   */
  private static final double TOLERANCE = 1.02;

  private static final int FEWEST_FORMULAS = 16;

  /**
   * What was chosen on hard formulas stays as it is, because easy ones cannot show that a part is
   * needless there.
   */
  public Schedule simplest(Schedule schedule) {
    if (schedule.tuned().size() != 1 || problem.rungs().hasHardFormulas()) {
      return schedule;
    }
    SolverConfiguration winner = schedule.winner();
    SolverConfiguration current = winner;
    // Whether the whole is needless is the test's question, so the original is not tried here.
    Set<SolverConfiguration> tried = new HashSet<>(Set.of(problem.original()));
    List<SolverConfiguration> simpler = problem.target().simplifications(current);
    for (int i = 0; i < simpler.size() && runs.secondsLeft() > 0; i++) {
      if (tried.add(simpler.get(i)) && asGood(simpler.get(i), winner)) {
        current = simpler.get(i);
        simpler = problem.target().simplifications(current);
        i = -1;
      }
    }
    return Schedule.guarded(
        List.of(Schedule.Member.tuned(current, schedule.tuned().get(0).limit(), true)),
        problem.original());
  }

  /**
   * Compares with the winner itself and not with the last step, so that small losses cannot add up.
   * The loss must stay within the tolerance even if it is half a standard error larger than
   * measured.
   */
  private boolean asGood(SolverConfiguration variant, SolverConfiguration winner) {
    List<InstanceSeed> wanted =
        Stream.concat(
                runs.of(winner).keySet().stream(), runs.pairs().stream().limit(FEWEST_FORMULAS))
            .distinct()
            .toList();
    for (List<InstanceSeed> batch : Lists.partition(wanted, runs.batchSize(1))) {
      if (runs.secondsLeft()
          < batch.stream().mapToDouble(pair -> problem.hardness(pair.instance().name())).sum()) {
        return false;
      }
      runs.measure(List.of(variant, winner), batch);
      if (runs.isUnsafe(variant) || excessLoss(variant, winner, -2) > 0) {
        return false;
      }
    }
    return runs.differences(variant, winner).length == wanted.size()
        && excessLoss(variant, winner, 0.5) <= 0;
  }

  private double excessLoss(
      SolverConfiguration variant, SolverConfiguration winner, double standardErrors) {
    double[] differences = runs.differences(variant, winner);
    double meanCost =
        runs.of(winner).keySet().stream()
            .mapToDouble(pair -> runs.cost(winner, pair))
            .average()
            .orElse(0);
    return StatUtils.mean(differences)
        + standardErrors * ValidationRuns.standardError(differences)
        - (problem.cost().ofSeconds(TOLERANCE) - 1) * meanCost;
  }
}
