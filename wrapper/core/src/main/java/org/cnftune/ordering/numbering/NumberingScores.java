package org.cnftune.ordering.numbering;

import java.util.function.IntToDoubleFunction;
import org.cnftune.formula.Formula;

/** Scores that sort literals and clauses along a new numbering. */
public final class NumberingScores {
  private NumberingScores() {}

  /** Scores that put variables in the order of their new numbers. */
  public static double[] variables(int[] numbers) {
    double[] scores = new double[numbers.length];
    for (int variable = 1; variable < numbers.length; variable++) {
      scores[variable] = -numbers[variable];
    }
    return scores;
  }

  /** For each clause, its highest new variable and then its lowest, times 1 or -1. */
  public static IntToDoubleFunction clauses(Formula formula, int[] numbers, int direction) {
    return clause -> {
      int highest = 0;
      int lowest = formula.variables();
      for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
        int number = numbers[Math.abs(formula.literal(i))];
        highest = Math.max(highest, number);
        lowest = Math.min(lowest, number);
      }
      return direction * (highest * (formula.variables() + 1.0) + lowest);
    };
  }
}
