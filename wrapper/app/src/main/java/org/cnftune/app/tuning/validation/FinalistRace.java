package org.cnftune.app.tuning.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.tuning.space.ParameterValues;

/** Chooses among the finalists and the original, on runs that the search has not seen. */
final class FinalistRace {
  /** Its share of validation's allowance. Simplification gets the rest. */
  private static final double SHARE = 0.75;

  private FinalistRace() {}

  /**
   * Those that clearly trail drop out, and the field narrows as the allowance is used. The original
   * is spared the narrowing, so that a winner has beaten it on the formulas tried, taken together.
   * If there is no time for any run, the first finalist wins.
   */
  static ParameterValues winner(List<ParameterValues> finalists, ValidationRuns runs) {
    List<ParameterValues> field = new ArrayList<>(finalists);
    if (!field.contains(ParameterValues.ORIGINAL)) {
      field.add(ParameterValues.ORIGINAL);
    }
    for (int count = 0; field.size() > 1 && count < runs.size() && runs.used() < SHARE; ) {
      count = Math.min(runs.size(), count + runs.step());
      runs.measure(field, count);
      field.removeIf(runs::isUnsafe);
      if (field.isEmpty()) {
        return ParameterValues.ORIGINAL;
      }
      ParameterValues former = field.get(0);
      field.sort(Comparator.comparingDouble(each -> StatUtils.sum(runs.differences(each, former))));
      if (!runs.hasTimeToSpare(SHARE * count / runs.size())) {
        narrow(field, finalists.size(), runs);
      }
    }
    runs.forgiveBeyond(SHARE);
    return steadiest(field, runs);
  }

  /**
   * The cheapest that beats the original on hard formulas too, or else the cheapest. Hard formulas
   * decide PAR10, so a gain on easy ones alone would not be called faster.
   */
  private static ParameterValues steadiest(List<ParameterValues> ranked, ValidationRuns runs) {
    return ranked.stream()
        .takeWhile(each -> !each.isOriginal())
        .filter(each -> !runs.losesOnHardFormulas(each))
        .findFirst()
        .orElse(ranked.get(0));
  }

  private static void narrow(List<ParameterValues> field, int finalists, ValidationRuns runs) {
    ParameterValues leader = field.get(0);
    ParameterValues steady = steadiest(field, runs);
    field.removeIf(each -> !each.equals(steady) && runs.clearlyWorse(each, leader));
    int room = Math.max(2, (int) Math.ceil(finalists * (1 - runs.used() / SHARE)));
    field
        .subList(Math.min(room, field.size()), field.size())
        .removeIf(each -> !each.isOriginal() && !each.equals(steady));
  }
}
