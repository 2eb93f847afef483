package org.cnftune.app.tuning.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;

/** Drops the winner's needless parts, so that what remains can be read and trusted. */
final class Simplification {
  /** All dropped parts together may make the winner take this many times as long. */
  private static final double TOLERANCE = 1.05;

  /** The same after a race, whose winners owe their gain to many small parts. */
  private static final double TOLERANCE_AFTER_RACE = 1.02;

  private static final int FEWEST_FORMULAS = 16;

  private final TuningProblem problem;
  private final ValidationRuns runs;
  private final ParameterValues winner;

  Simplification(TuningProblem problem, ValidationRuns runs, ParameterValues winner) {
    this.problem = problem;
    this.runs = runs;
    this.winner = winner;
  }

  ParameterValues simplest() {
    ParameterValues current = winner;
    // Whether the whole is needless is the test's question, so the original is not tried here.
    Set<ParameterValues> tried = new HashSet<>(Set.of(ParameterValues.ORIGINAL));
    List<ParameterValues> simpler = problem.target().simplifications(current);
    for (int i = 0; i < simpler.size() && runs.used() < 1; i++) {
      if (tried.add(simpler.get(i)) && asGood(simpler.get(i))) {
        current = simpler.get(i);
        simpler = problem.target().simplifications(current);
        i = -1;
      }
    }
    return current;
  }

  /**
   * Compares with the winner itself and not with the last step, so that small losses cannot add up.
   * The loss must stay within the tolerance even if it is half a standard error larger than
   * measured.
   */
  private boolean asGood(ParameterValues variant) {
    int wanted = Math.min(runs.size(), Math.max(FEWEST_FORMULAS, runs.measured(winner)));
    for (int count = 0; count < wanted; ) {
      count = Math.min(wanted, count + runs.step());
      runs.measure(List.of(variant, winner), count);
      if (runs.used() >= 1 || runs.isUnsafe(variant) || loss(variant, -2) > allowedLoss()) {
        return false;
      }
    }
    return runs.differences(variant, winner).length == wanted
        && loss(variant, 0.5) <= allowedLoss()
        && (runs.losesOnHardFormulas(winner) || !runs.losesOnHardFormulas(variant));
  }

  private double loss(ParameterValues variant, double standardErrors) {
    double[] differences = runs.differences(variant, winner);
    return StatUtils.mean(differences) + standardErrors * ValidationRuns.standardError(differences);
  }

  private double allowedLoss() {
    double tolerance = problem.plan().hasPilot() ? TOLERANCE_AFTER_RACE : TOLERANCE;
    return (problem.cost().ofSeconds(tolerance) - 1) * runs.meanCost(winner);
  }
}
