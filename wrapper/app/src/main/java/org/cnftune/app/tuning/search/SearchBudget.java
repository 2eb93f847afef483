package org.cnftune.app.tuning.search;

import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunResult;

/** What one search has used of its budget, over all of its starts. */
public final class SearchBudget {
  private final TuningProblem problem;
  private final long startNanos;
  private volatile double elapsedBefore;
  private double cpuSeconds;
  private long runs;

  SearchBudget(TuningProblem problem) {
    this.problem = problem;
    startNanos = problem.testbed().nanoTime();
  }

  /** Takes note that an earlier start had got this far. */
  void resumeFrom(double elapsed) {
    elapsedBefore = Math.max(elapsedBefore, elapsed);
  }

  void charge(RunResult result) {
    runs++;
    cpuSeconds += result.solverSeconds();
  }

  public long runs() {
    return runs;
  }

  public double elapsed() {
    return elapsedBefore + (problem.testbed().nanoTime() - startNanos) / 1e9;
  }

  /** The share that is used. */
  public double used() {
    return problem.used(elapsed(), cpuSeconds, runs);
  }

  /** The wall-clock seconds that are left; infinite if only runs or CPU time are limited. */
  double secondsLeft() {
    double total = problem.allocation().searchSeconds();
    return total > 0 ? total - elapsed() : Double.POSITIVE_INFINITY;
  }
}
