package org.cnftune.app.tuning.search;

import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.runs.RunResult;

/** What one search has used of its budget, over all of its starts. */
final class SearchBudget {
  private final TuningProblem problem;
  private final long startNanos;
  private volatile double elapsedBefore;
  private double cpuSeconds;
  private long runs;

  SearchBudget(TuningProblem problem, long startNanos) {
    this.problem = problem;
    this.startNanos = startNanos;
  }

  /** Takes note that an earlier start had got this far. */
  void resumeFrom(double elapsed) {
    elapsedBefore = Math.max(elapsedBefore, elapsed);
  }

  void charge(RunResult result) {
    runs++;
    cpuSeconds += result.solverSeconds();
  }

  long runs() {
    return runs;
  }

  double elapsed() {
    return elapsedBefore + (System.nanoTime() - startNanos) / 1e9;
  }

  /** The share that is used. */
  double used() {
    return problem.used(elapsed(), cpuSeconds, runs);
  }

  /** The wall-clock seconds that are left; infinite if only runs or CPU time are limited. */
  double secondsLeft() {
    double total = problem.schedule().searchSeconds();
    return total > 0 ? total - elapsed() : Double.POSITIVE_INFINITY;
  }
}
