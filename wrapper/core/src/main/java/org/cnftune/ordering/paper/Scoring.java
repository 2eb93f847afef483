package org.cnftune.ordering.paper;

import java.util.function.IntToDoubleFunction;
import org.cnftune.formula.Formula;
import org.cnftune.parallel.Parallel;

/** The paper's equations (2) and (3): weighted sums for variables and for clauses. */
public final class Scoring {
  private Scoring() {}

  /** The score of each variable, by its number. */
  public static double[] variables(
      Formula formula, OccurrenceCounts counts, Weights weights, int threads) {
    double[] scores = new double[formula.variables() + 1];
    VariableCriterion[] criteria = VariableCriterion.values();
    double[] factors = new double[criteria.length];
    for (int i = 0; i < criteria.length; i++) {
      factors[i] = weights.of(criteria[i]);
    }
    Parallel.ranges(
        threads,
        scores.length,
        (from, to) -> {
          for (int i = 0; i < criteria.length; i++) {
            if (factors[i] != 0) {
              add(factors[i], criteria[i], counts, scores, from, to);
            }
          }
        });
    return scores;
  }

  private static void add(
      double weight,
      VariableCriterion criterion,
      OccurrenceCounts counts,
      double[] scores,
      int from,
      int to) {
    for (int variable = from; variable < to; variable++) {
      scores[variable] += weight * criterion.value(counts, variable);
    }
  }

  /** The score of a clause with this many literals, and this many negative ones. */
  public static double own(Weights weights, int size, int negatives) {
    double score = 0;
    for (ClauseCriterion criterion : ClauseCriterion.values()) {
      score += weights.of(criterion) * criterion.value(size, negatives);
    }
    return score;
  }

  /** For each clause, the sum of its variables' scores in input order, times 1 or -1. */
  public static IntToDoubleFunction sums(Formula formula, double[] variableScores, int direction) {
    return clause -> {
      int start = formula.start(clause);
      int end = formula.end(clause);
      if ((end - start) >> 1 == 1) {
        // A path without a loop for sizes 2 and 3. A binary clause adds the score of variable 0,
        // which is 0.
        int third = formula.literal(end - 1) & (start + 2 - end);
        return direction
            * (variableScores[Math.abs(formula.literal(start))]
                + variableScores[Math.abs(formula.literal(start + 1))]
                + variableScores[Math.abs(third)]);
      }
      double sum = 0;
      for (int i = start; i < end; i++) {
        sum += variableScores[Math.abs(formula.literal(i))];
      }
      return direction * sum;
    };
  }
}
