package org.cnftune.score;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cnftune.runs.RunRecord;

/**
 * One system's runs on one instance, averaged over its seeds.
 *
 * @param solved the share of the runs that answered within the cutoff
 * @param solvedSeconds the mean time of those runs; infinite if there is none
 * @param par10 the mean time, an unsolved run counting ten times its cutoff
 * @param par2 the mean time, an unsolved run counting twice its cutoff
 * @param rewriteSeconds the mean time spent on rewriting the formula
 */
public record Outcome(
    double solved, double solvedSeconds, double par10, double par2, double rewriteSeconds) {

  /** IPC scores treat shorter times as this long, so that zero is defined. */
  private static final double IPC_RESOLUTION = 0.01;

  static Outcome of(List<RunRecord> runs) {
    return new Outcome(
        mean(runs, run -> run.solved() ? 1 : 0),
        runs.stream()
            .filter(RunRecord::solved)
            .mapToDouble(run -> run.result().seconds())
            .average()
            .orElse(Double.POSITIVE_INFINITY),
        mean(runs, run -> run.par(10)),
        mean(runs, run -> run.par(2)),
        mean(runs, run -> run.result().rewriteSeconds()));
  }

  /** The IPC score, given the best time of the compared systems. */
  double ipc(double bestSeconds) {
    double ratio = Math.max(solvedSeconds, IPC_RESOLUTION) / Math.max(bestSeconds, IPC_RESOLUTION);
    return solved == 0 ? 0 : solved / (1 + Math.log10(ratio));
  }

  private static double mean(List<RunRecord> runs, ToDoubleFunction<RunRecord> value) {
    return runs.stream().mapToDouble(value).average().orElseThrow();
  }

  /** The mean time, an unsolved run counting its cutoff. */
  public double par1() {
    // PAR10 and PAR2 differ by eight cutoffs for each unsolved run.
    return par2 - (par10 - par2) / 8;
  }
}
