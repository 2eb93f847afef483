package org.cnftune.app.tuning.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.tuning.problem.TuningProblem;

/** Drops the winner's needless parts, so that what remains can be read and trusted. */
public final class Simplification {
  /**
   * All dropped parts together may make the winner take this many times as long. A race's winner
   * owes its gain to many small parts.
   */
  private static final double TOLERANCE = 1.02;

  private static final int FEWEST_FORMULAS = 16;

  private final TuningProblem problem;
  private final ValidationRuns runs;
  private final SolverConfiguration winner;

  public Simplification(TuningProblem problem, ValidationRuns runs, SolverConfiguration winner) {
    this.problem = problem;
    this.runs = runs;
    this.winner = winner;
  }

  public SolverConfiguration simplest() {
    SolverConfiguration current = winner;
    // Whether the whole is needless is the test's question, so the original is not tried here.
    Set<SolverConfiguration> tried = new HashSet<>(Set.of(problem.original()));
    List<SolverConfiguration> simpler = problem.target().simplifications(current);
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
  private boolean asGood(SolverConfiguration variant) {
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

  private double loss(SolverConfiguration variant, double standardErrors) {
    double[] differences = runs.differences(variant, winner);
    return StatUtils.mean(differences) + standardErrors * ValidationRuns.standardError(differences);
  }

  private double allowedLoss() {

    return (problem.cost().ofSeconds(TOLERANCE) - 1) * runs.meanCost(winner);
  }
}
