package org.cnftune.ordering;

import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;

/** The paper's equations (2) and (3): weighted sums for variables and for clauses. */
final class Scoring {
  /** Scores of clauses shorter than this are computed once per shape. */
  private static final int SHORT = 16;

  private Scoring() {}

  /** The score of each variable, by its number. */
  static double[] variables(Formula formula, Occurrences counts, Ordering ordering, int threads) {
    double[] scores = new double[formula.variables() + 1];
    Parallel.ranges(
        threads,
        scores.length,
        (from, to) -> {
          for (VariableCriterion criterion : VariableCriterion.values()) {
            add(ordering.weight(criterion), criterion, counts, scores, from, to);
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
    if (weight != 0) {
      for (int variable = from; variable < to; variable++) {
        scores[variable] += weight * criterion.value(counts, variable);
      }
    }
  }

  /** Each clause's own score. */
  static ScoreSort.Scores own(Formula formula, Ordering ordering) {
    double[] byShape = new double[SHORT * SHORT];
    for (int shape = 0; shape < byShape.length; shape++) {
      byShape[shape] = own(ordering, shape / SHORT, shape % SHORT);
    }
    return clause -> {
      int size = formula.size(clause);
      int negatives = Occurrences.negatives(formula, formula.start(clause), formula.end(clause));
      return size < SHORT ? byShape[size * SHORT + negatives] : own(ordering, size, negatives);
    };
  }

  private static double own(Ordering ordering, int size, int negatives) {
    double score = 0;
    for (ClauseCriterion criterion : ClauseCriterion.values()) {
      score += ordering.weight(criterion) * criterion.value(size, negatives);
    }
    return score;
  }

  /** For each clause, the sum of its variables' scores in input order, times 1 or -1. */
  static ScoreSort.Scores sums(Formula formula, double[] variableScores, int direction) {
    return clause -> {
      double sum = 0;
      for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
        sum += variableScores[Math.abs(formula.literal(i))];
      }
      return direction * sum;
    };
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
