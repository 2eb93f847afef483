package org.cnftune.features.maxsat;

import java.util.stream.IntStream;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;

/** Counts, sizes and weights of soft clauses. */
public final class SoftClauses {
  private SoftClauses() {}

  /**
   * The CNF whose structure stands for a MaxSAT formula's. Soft units are left out: propagating
   * them as facts would mostly refute the formula.
   */
  public static Formula structure(Formula formula, StepBudget steps) {
    steps.spend((long) formula.literals() + formula.clauses());
    Formula.Builder kept = new Formula.Builder().variables(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      if (formula.weight(clause) == Clauses.HARD || formula.size(clause) > 1) {
        kept.clause(formula.clause(clause));
      }
    }
    return kept.build();
  }

  public static void measure(Formula formula, FeatureVector features, StepBudget steps) {
    steps.spend(formula.clauses());
    int[] soft =
        IntStream.range(0, formula.clauses())
            .filter(clause -> formula.weight(clause) != Clauses.HARD)
            .toArray();
    double largest = (double) Math.max(1, formula.largestWeight());
    Histogram sizes = new Histogram(soft.length);
    Histogram weights = new Histogram(soft.length);
    int units = 0;
    for (int clause : soft) {
      sizes.add(formula.size(clause));
      weights.add((double) formula.weight(clause) / largest);
      units += formula.size(clause) == 1 ? 1 : 0;
    }
    features.add("hard_clauses", formula.clauses() - soft.length);
    features.add("soft_clauses", soft.length);
    features.add("soft_share", soft.length / Math.max(1.0, formula.clauses()));
    features.add("soft_unit_share", units / Math.max(1.0, soft.length));
    features.add(
        "largest_weight_bits", Long.SIZE - Long.numberOfLeadingZeros(formula.largestWeight()));
    features.add("soft_size", sizes);
    features.add("soft_weight", weights);
  }
}
