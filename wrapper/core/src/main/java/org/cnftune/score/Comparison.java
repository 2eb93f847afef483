package org.cnftune.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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
    return of(runs, baseline, challenger, UnaryOperator.identity());
  }

  /**
   * As {@link #of(List, String, String)}, for instances that are related. Those for which {@code
   * group} gives the same name are one unit of the interval.
   */
  public static Comparison of(
      List<RunRecord> runs, String baseline, String challenger, UnaryOperator<String> group) {
    return of(runs, baseline, challenger, group, 1);
  }

  /**
   * As {@link #of(List, String, String, UnaryOperator)}, for one of several comparisons whose
   * intervals are to hold together.
   */
  public static Comparison of(
      List<RunRecord> runs,
      String baseline,
      String challenger,
      UnaryOperator<String> group,
      int comparisons) {
    List<RunRecord> both =
        runs.stream()
            .filter(run -> run.system().equals(baseline) || run.system().equals(challenger))
            .toList();
    Outcomes outcomes = Outcomes.of(both);
    List<Outcome> before = outcomes.forSystem(baseline);
    List<Outcome> after = outcomes.forSystem(challenger);
    List<String> groups = outcomes.instances().stream().map(group).toList();
    double[] baselineSums = par10ByGroup(before, groups);
    Speedup speedup = Speedup.of(baselineSums, par10ByGroup(after, groups), comparisons);
    int units = baselineSums.length;
    boolean mayClaim = units >= MINIMUM_INSTANCES && Cautions.contradicted(both).isEmpty();
    List<String> cautions =
        new ArrayList<>(Cautions.onComparison(both, outcomes, before, after, units));
    if (mayClaim && speedup.low() > 1) {
      Cautions.onRareTimeouts(both, before, after, units).ifPresent(cautions::add);
    }
    return new Comparison(
        speedup.estimate(),
        mayClaim ? speedup.low() : Math.min(1, speedup.low()),
        mayClaim ? speedup.high() : Math.max(1, speedup.high()),
        before.size(),
        List.copyOf(cautions));
  }

  /** Faster or slower when the whole interval says so. */
  public Verdict verdict() {
    return low > 1 ? Verdict.FASTER : high < 1 ? Verdict.SLOWER : Verdict.NO_CLEAR_DIFFERENCE;
  }

  private static double[] par10ByGroup(List<Outcome> outcomes, List<String> groups) {
    Map<String, Double> sums = new LinkedHashMap<>();
    for (int i = 0; i < outcomes.size(); i++) {
      sums.merge(groups.get(i), outcomes.get(i).par10(), Double::sum);
    }
    return sums.values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
