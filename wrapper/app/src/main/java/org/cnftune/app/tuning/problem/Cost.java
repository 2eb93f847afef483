package org.cnftune.app.tuning.problem;

import java.util.function.ToDoubleFunction;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * What tuning minimises: the mean over runs of a power of the penalised time. SMAC and
 * simplification judge by it.
 *
 * @param cutoffs each formula's cutoff, by its name
 * @param penalty how many cutoffs an unsolved run counts
 * @param exponent 1 gives PAR10 itself; see {@link #CUBE_ROOT}
 * @param startSeconds what a configuration pays before every run, apart from rewriting
 */
public record Cost(
    ToDoubleFunction<String> cutoffs,
    double penalty,
    double exponent,
    ToDoubleFunction<SolverConfiguration> startSeconds) {

  /**
   * Between total time, which one long run decides among a few dozen, and the logarithm, which
   * hardly minds a timeout.
   */
  public static final double CUBE_ROOT = 1.0 / 3;

  /** A run that was stopped at a cap would have taken longer, by this guessed factor. */
  private static final double BEYOND_CAP = 2;

  private static final double RESOLUTION = 0.001;

  /** The cost of a run. */
  public double of(SolverConfiguration configuration, RunRecord run) {
    if (solved(run)) {
      return ofSeconds(spent(configuration, run));
    }
    return capped(run)
        ? Math.min(ofUnsolved(run.instance()), ofSeconds(BEYOND_CAP * spent(configuration, run)))
        : ofUnsolved(run.instance());
  }

  /** The cost of a journalled run. */
  public double of(LoggedRun logged) {
    return of(logged.configuration(), logged.run());
  }

  /** The time that a run took, or had taken when it was stopped. */
  public double spent(SolverConfiguration configuration, RunRecord run) {
    RunResult result = run.result();
    double solving = result.status() == RunStatus.TIMEOUT ? run.cutoff() : result.solverSeconds();
    return Math.max(
        RESOLUTION, solving + result.rewriteSeconds() + startSeconds.applyAsDouble(configuration));
  }

  /** Whether a run answered within its formula's cutoff. */
  public boolean solved(RunRecord run) {
    return run.result().status().answered()
        && run.result().seconds() <= cutoffs.applyAsDouble(run.instance());
  }

  /** Whether a run was stopped before its formula's cutoff. */
  public boolean capped(RunRecord run) {
    return run.result().status() == RunStatus.TIMEOUT
        && run.cutoff() < cutoffs.applyAsDouble(run.instance());
  }

  /** The cost of an unsolved run. */
  public double ofUnsolved(String instance) {
    return ofSeconds(penalty * cutoffs.applyAsDouble(instance));
  }

  /** The cost of a solved run that took this long. */
  public double ofSeconds(double seconds) {
    return Math.pow(seconds, exponent);
  }

  /** The time of a solved run that has this cost. */
  public double seconds(double cost) {
    return Math.pow(cost, 1 / exponent);
  }
}
