package org.cnftune.runs;

/**
 * One row of {@code runs.csv}: a system's run on an instance.
 *
 * @param instance the instance's name
 * @param system the name of the solver and ordering; {@link #ORIGINAL} for the original order
 * @param seed the solver's seed, or -1 for its default
 * @param cutoff the CPU limit in seconds
 * @param result what the run gave
 */
public record RunRecord(
    String instance, String system, long seed, double cutoff, RunResult result) {
  /** The system that leaves formulas as they are. */
  public static final String ORIGINAL = "original";

  /**
   * Whether the run answered within its cutoff, rewriting included. A model of a MaxSAT formula is
   * not enough.
   */
  public boolean solved() {
    boolean unproved = result.status() == RunStatus.SAT && result.hasCost();
    return result.status().answered() && !unproved && result.seconds() <= cutoff;
  }

  /** This run as that of another system. */
  public RunRecord named(String other) {
    return new RunRecord(instance, other, seed, cutoff, result);
  }

  /** This run with more time spent before its solver started. */
  public RunRecord charged(double seconds) {
    RunResult later = result.withTimes(result.solverSeconds(), result.rewriteSeconds() + seconds);
    return new RunRecord(
        instance,
        system,
        seed,
        cutoff,
        result.cores().isPresent() ? later.withWallSeconds(result.seconds() + seconds) : later);
  }

  /** The penalised time: its seconds if it is solved, else {@code factor} times its cutoff. */
  public double par(int factor) {
    return solved() ? result.seconds() : factor * cutoff;
  }

  /**
   * This run as it would have ended under another cutoff, which is no higher than its own if it was
   * stopped.
   */
  public RunRecord under(double limit) {
    boolean late =
        result.status().answered()
            && (result.cores().isPresent() ? result.seconds() : result.solverSeconds()) > limit;
    return new RunRecord(
        instance,
        system,
        seed,
        limit,
        late
            ? new RunResult(
                RunStatus.TIMEOUT,
                result.solverSeconds(),
                result.rewriteSeconds(),
                result.hasCost(),
                "",
                result.cost(),
                false,
                result.wallSeconds(),
                result.cores())
            : result);
  }
}
