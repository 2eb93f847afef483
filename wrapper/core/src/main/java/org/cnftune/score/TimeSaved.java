package org.cnftune.score;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cnftune.runs.RunRecord;

/**
 * What a user would save by running a challenger in a baseline's place.
 *
 * @param total the ratio of the total times, in which an unsolved run counts twice its cutoff
 * @param typical the geometric mean of the ratios on the formulas that either solved, in which it
 *     counts the cutoff
 */
public record TimeSaved(Speedup total, Speedup typical) {
  /** A typical gain is not worth a larger loss in total time. */
  public static final double LEAST_TOTAL = 0.95;

  /**
   * Compares two systems. The formulas for which {@code group} gives the same name are one unit of
   * the intervals, which hold together with those of so many comparisons.
   */
  public static TimeSaved of(
      List<RunRecord> runs,
      String baseline,
      String challenger,
      UnaryOperator<String> group,
      int comparisons) {
    List<RunRecord> both =
        runs.stream()
            .filter(run -> run.system().equals(baseline) || run.system().equals(challenger))
            .toList();
    List<RunsByFormula> units = RunsByFormula.units(both, group);
    List<RunsByFormula> solved =
        units.stream()
            .map(each -> each.solvedByEither(baseline, challenger))
            .filter(each -> each.size() > 0)
            .toList();
    Speedup total =
        Speedup.of(
            units.stream().mapToDouble(each -> each.size() * each.par(baseline, 2)).toArray(),
            units.stream().mapToDouble(each -> each.size() * each.par(challenger, 2)).toArray(),
            comparisons);
    Speedup typical = Speedup.typical(solved, baseline, challenger, comparisons);
    return units.size() >= Comparison.MINIMUM_INSTANCES && Cautions.contradicted(both).isEmpty()
        ? new TimeSaved(total, typical)
        : new TimeSaved(total.withoutClaim(), typical.withoutClaim());
  }

  /** Noise lifts each interval above 1 in at most 2.5 % of runs, and so either in at most 5 %. */
  public boolean isGain() {
    return total.low() > 1 || (typical.low() > 1 && total.estimate() >= LEAST_TOTAL);
  }

  /**
   * Whether the challenger is clearly slower in total time, or typically and with no gain in total.
   */
  public boolean isLoss() {
    return total.high() < 1 || (typical.high() < 1 && total.estimate() < 1);
  }
}
