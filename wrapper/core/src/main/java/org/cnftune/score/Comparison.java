package org.cnftune.score;

import java.util.List;
import org.cnftune.runs.RunRecord;

/**
 * How a challenger fares against a baseline on the instances that both ran.
 *
 * @param speedup the baseline's PAR10 over the challenger's, rewriting included
 * @param low the lower end of the speed-up's 95 % interval
 * @param high its upper end
 * @param instances how many instances were compared
 * @param cautions sentences on what weakens the comparison
 */
public record Comparison(
    double speedup, double low, double high, int instances, List<String> cautions) {

  /** With fewer instances, no difference is claimed. */
  public static final int MINIMUM_INSTANCES = 8;

  /** Compares two of the systems in {@code runs}. The same runs always give the same result. */
  public static Comparison of(List<RunRecord> runs, String baseline, String challenger) {
    List<RunRecord> both =
        runs.stream()
            .filter(run -> run.system().equals(baseline) || run.system().equals(challenger))
            .toList();
    Outcomes outcomes = Outcomes.of(both);
    List<Outcome> before = outcomes.forSystem(baseline);
    List<Outcome> after = outcomes.forSystem(challenger);
    Speedup speedup = Speedup.of(par10(before), par10(after));
    boolean mayClaim = before.size() >= MINIMUM_INSTANCES && Cautions.contradicted(both).isEmpty();
    return new Comparison(
        speedup.estimate(),
        mayClaim ? speedup.low() : Math.min(1, speedup.low()),
        mayClaim ? speedup.high() : Math.max(1, speedup.high()),
        before.size(),
        Cautions.onComparison(both, outcomes, before, after));
  }

  /** Faster or slower when the whole interval says so. */
  public Verdict verdict() {
    return low > 1 ? Verdict.FASTER : high < 1 ? Verdict.SLOWER : Verdict.NO_CLEAR_DIFFERENCE;
  }

  private static double[] par10(List<Outcome> outcomes) {
    return outcomes.stream().mapToDouble(Outcome::par10).toArray();
  }
}
