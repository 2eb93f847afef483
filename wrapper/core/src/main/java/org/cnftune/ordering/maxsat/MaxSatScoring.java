package org.cnftune.ordering.maxsat;

import static org.cnftune.ordering.maxsat.MaxSatCriterion.CLAUSE_HARD;
import static org.cnftune.ordering.maxsat.MaxSatCriterion.CLAUSE_WEIGHT;
import static org.cnftune.ordering.maxsat.MaxSatCriterion.LITERAL_HARD;
import static org.cnftune.ordering.maxsat.MaxSatCriterion.LITERAL_WEIGHT;

import java.util.function.IntToDoubleFunction;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.ordering.paper.Weights;
import org.cnftune.parallel.Parallel;

/** Adds the MaxSAT criteria to the paper's scores. In plain CNF every clause is hard. */
public final class MaxSatScoring {
  private MaxSatScoring() {}

  /** Whether a clause's own score depends on its weight. */
  public static boolean weighsClauses(Weights weights) {
    return weights.of(CLAUSE_HARD) != 0 || weights.of(CLAUSE_WEIGHT) != 0;
  }

  /** For each clause, the paper's score plus the terms for being hard and for its weight. */
  public static IntToDoubleFunction clauses(
      Formula formula, Weights weights, IntToDoubleFunction papers) {
    double ifHard = weights.of(CLAUSE_HARD);
    double perWeight = weights.of(CLAUSE_WEIGHT);
    double largest = largestWeight(formula);
    return clause -> {
      long weight = formula.weight(clause);
      return papers.applyAsDouble(clause)
          + (weight == Clauses.HARD ? ifHard : perWeight * ((double) weight / largest));
    };
  }

  /** Adds the terms for hard occurrences and for soft weight to each variable's score. */
  public static void addToVariables(Formula formula, Weights weights, double[] scores) {
    double perHard = weights.of(LITERAL_HARD);
    double perWeight = weights.of(LITERAL_WEIGHT);
    if (perHard == 0 && perWeight == 0) {
      return;
    }
    // A variable's two sums lie side by side, so that an occurrence needs no branch on its clause.
    double[] sums = new double[2 * scores.length];
    double largest = largestWeight(formula);
    Parallel.pieces(0, formula.clauses(), (from, to) -> sum(formula, from, to, largest, sums));
    Parallel.pieces(
        0,
        scores.length,
        (from, to) -> {
          for (int variable = from; variable < to; variable++) {
            scores[variable] += perHard * sums[2 * variable + 1];
            scores[variable] += perWeight * sums[2 * variable];
          }
        });
  }

  private static void sum(Formula formula, int from, int to, double largest, double[] sums) {
    for (int clause = from; clause < to; clause++) {
      long weight = formula.weight(clause);
      int hard = (int) (weight >>> 63);
      double value = hard == 1 ? 1 : (double) weight / largest;
      for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
        sums[2 * Math.abs(formula.literal(i)) + hard] += value;
      }
    }
  }

  /** At least 1, so that weights which are all 0 have the value 0. */
  private static double largestWeight(Formula formula) {
    return (double) Math.max(1, formula.largestWeight());
  }
}
