package org.cnftune.app.tuning.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.SolverConfiguration;

/** Chooses among the finalists and the original, on runs that the search has not seen. */
public final class FinalistRace {
  /** Its share of validation's allowance. Simplification gets the rest. */
  private static final double SHARE = 0.75;

  private FinalistRace() {}

  /**
   * Those that clearly trail drop out, and the field narrows as the allowance is used. The original
   * is spared the narrowing, so that a winner has beaten it on the formulas tried, taken together.
   * If there is no time for any run, the first finalist wins.
   */
  public static SolverConfiguration winner(
      List<SolverConfiguration> finalists, SolverConfiguration original, ValidationRuns runs) {
    List<SolverConfiguration> field = new ArrayList<>(finalists);
    if (!field.contains(original)) {
      field.add(original);
    }
    for (int count = 0; field.size() > 1 && count < runs.size() && runs.used() < SHARE; ) {
      count = Math.min(runs.size(), count + runs.step());
      runs.measure(field, count);
      field.removeIf(runs::isUnsafe);
      if (field.isEmpty()) {
        return original;
      }
      SolverConfiguration former = field.get(0);
      field.sort(Comparator.comparingDouble(each -> StatUtils.sum(runs.differences(each, former))));
      if (!runs.hasTimeToSpare(SHARE * count / runs.size())) {
        narrow(field, original, finalists.size(), runs);
      }
    }
    runs.forgiveBeyond(SHARE);
    return steadiest(field, original, runs);
  }

  /**
   * The cheapest that beats the original on hard formulas too, or else the cheapest. Hard formulas
   * decide PAR10, so a gain on easy ones alone would not be called faster.
   */
  private static SolverConfiguration steadiest(
      List<SolverConfiguration> ranked, SolverConfiguration original, ValidationRuns runs) {
    return ranked.stream()
        .takeWhile(each -> !each.equals(original))
        .filter(each -> !runs.losesOnHardFormulas(each))
        .findFirst()
        .orElse(ranked.get(0));
  }

  private static void narrow(
      List<SolverConfiguration> field,
      SolverConfiguration original,
      int finalists,
      ValidationRuns runs) {
    SolverConfiguration leader = field.get(0);
    SolverConfiguration steady = steadiest(field, original, runs);
    field.removeIf(each -> !each.equals(steady) && runs.clearlyWorse(each, leader));
    int room = Math.max(2, (int) Math.ceil(finalists * (1 - runs.used() / SHARE)));
    field
        .subList(Math.min(room, field.size()), field.size())
        .removeIf(each -> !each.equals(original) && !each.equals(steady));
  }
}
