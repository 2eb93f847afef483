package org.cnftune.ordering;

import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;

/** The paper's equations (2) and (3): weighted sums for variables and for clauses. */
final class Scoring {
  private Scoring() {}

  /** The score of each variable, by its number. */
  static double[] variables(Formula formula, Occurrences counts, Ordering ordering, int threads) {
    double[] scores = new double[formula.variables() + 1];
    VariableCriterion[] criteria = VariableCriterion.values();
    double[] weights = new double[criteria.length];
    for (int i = 0; i < criteria.length; i++) {
      weights[i] = ordering.weight(criteria[i]);
    }
    Parallel.ranges(
        threads,
        scores.length,
        (from, to) -> {
          for (int i = 0; i < criteria.length; i++) {
            if (weights[i] != 0) {
              add(weights[i], criteria[i], counts, scores, from, to);
            }
          }
        });
    return scores;
  }

  private static void add(
      double weight,
      VariableCriterion criterion,
      Occurrences counts,
      double[] scores,
      int from,
      int to) {
    for (int variable = from; variable < to; variable++) {
      scores[variable] += weight * criterion.value(counts, variable);
    }
  }

  /** The own score of a clause with this shape. */
  static double own(Ordering ordering, int size, int negatives) {
    double score = 0;
    for (ClauseCriterion criterion : ClauseCriterion.values()) {
      score += ordering.weight(criterion) * criterion.value(size, negatives);
    }
    return score;
  }

  /** For each clause, the sum of its variables' scores in input order, times 1 or -1. */
  static ScoreSort.Scores sums(Formula formula, double[] variableScores, int direction) {
    return clause -> {
      int start = formula.start(clause);
      int end = formula.end(clause);
      if ((end - start) >> 1 == 1) {
        // Without a third literal this adds the score of variable 0, which is 0.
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

  /** Scores that put variables in the order of their new numbers. */
  static double[] lowestFirst(int[] numbers) {
    double[] scores = new double[numbers.length];
    for (int variable = 1; variable < numbers.length; variable++) {
      scores[variable] = -numbers[variable];
    }
    return scores;
  }

  /** For each clause, its highest new variable and then its lowest, times 1 or -1. */
  static ScoreSort.Scores reach(Formula formula, int[] numbers, int direction) {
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
