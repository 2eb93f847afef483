package org.cnftune.ordering;

import org.cnftune.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A formula and what orderings have worked out about it. Applying many orderings to one of these
 * computes each criterion once. Not for sharing between threads.
 */
public final class Criteria {
  private final Formula formula;
  private @Nullable Occurrences occurrences;
  private int @Nullable [] byLocality;
  private int @Nullable [] byCohesion;
  private boolean @Nullable [] walked;

  /** Computes nothing yet. */
  public Criteria(Formula formula) {
    this.formula = formula;
  }

  /** The formula. */
  public Formula formula() {
    return formula;
  }

  Occurrences occurrences(int threads) {
    if (occurrences == null) {
      occurrences = Occurrences.of(formula, threads);
    }
    return occurrences;
  }

  int[] byLocality() {
    if (byLocality == null) {
      byLocality = Locality.sequence(formula);
    }
    return byLocality;
  }

  int[] byCohesion() {
    if (byCohesion == null) {
      byCohesion = Cohesion.sequence(formula);
    }
    return byCohesion;
  }

  boolean[] walked() {
    if (walked == null) {
      walked = Walk.bestAssignment(formula);
    }
    return walked;
  }
}
