package org.cnftune.ordering.sort;

import java.util.function.IntToDoubleFunction;
import org.cnftune.formula.Formula;
import org.cnftune.ordering.paper.ClauseCriterion;
import org.cnftune.ordering.paper.Scoring;
import org.cnftune.ordering.paper.Weights;

/**
 * Each clause's own score by the paper's criteria. It depends only on the clause's shape, which is
 * its size and its number of negative literals, so short clauses look it up.
 */
public final class ClauseShapes implements IntToDoubleFunction {
  private static final int SHORT = 16;

  private final Formula formula;
  private final Weights weights;
  private final double[] ofShort = new double[SHORT * SHORT];

  public ClauseShapes(Formula formula, Weights weights) {
    this.formula = formula;
    this.weights = weights;
    for (int size = 0; size < SHORT && size <= formula.literals(); size++) {
      for (int negatives = 0; negatives <= size; negatives++) {
        ofShort[size * SHORT + negatives] = Scoring.own(weights, size, negatives);
      }
    }
  }

  @Override
  public double applyAsDouble(int clause) {
    int size = formula.size(clause);
    int negatives = ClauseCriterion.negatives(formula, formula.start(clause), formula.end(clause));
    return size < SHORT ? ofShort[size * SHORT + negatives] : Scoring.own(weights, size, negatives);
  }
}
