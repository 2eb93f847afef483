package org.cnftune.ordering;

import java.util.function.Supplier;
import org.cnftune.arrays.IntLists;
import org.cnftune.formula.Formula;
import org.cnftune.ordering.localsearch.WalkSat;
import org.cnftune.ordering.numbering.CuthillMcKee;
import org.cnftune.ordering.numbering.MaximumCardinalitySearch;
import org.cnftune.ordering.paper.OccurrenceCounts;
import org.jspecify.annotations.Nullable;

/**
 * A formula with a cache of its occurrence counts, numberings and local search result. Applying
 * many orderings to one of these computes each criterion once. Not for sharing between threads.
 */
public final class Criteria {
  private final Formula formula;
  private @Nullable OccurrenceCounts occurrences;
  private int @Nullable [] byLocality;
  private int @Nullable [] byCohesion;
  private boolean @Nullable [] localSearchValues;

  /** Computes nothing yet. */
  public Criteria(Formula formula) {
    this.formula = formula;
  }

  /** The formula. */
  public Formula formula() {
    return formula;
  }

  OccurrenceCounts occurrences(int threads) {
    if (occurrences == null) {
      occurrences = OccurrenceCounts.of(formula, threads);
    }
    return occurrences;
  }

  /** How many of the local search and a numbering by the graph an ordering needs computed. */
  int serialPartsLacking(Ordering ordering) {
    boolean numbering =
        switch (ordering.variableOrder()) {
          case LOCALITY, LOCALITY_REVERSE -> byLocality == null;
          case COHESION, COHESION_REVERSE -> byCohesion == null;
          case KEEP, REVERSE, SCORE, SCORE_REVERSE, FIRST_USE, FIRST_USE_REVERSE -> false;
        };
    boolean localSearch = ordering.polarity().usesLocalSearch() && localSearchValues == null;
    return (numbering ? 1 : 0) + (localSearch ? 1 : 0);
  }

  int[] byLocality(Supplier<IntLists> lists) {
    if (byLocality == null) {
      byLocality = CuthillMcKee.sequence(formula, lists.get());
    }
    return byLocality;
  }

  int[] byCohesion(Supplier<IntLists> lists) {
    if (byCohesion == null) {
      byCohesion = MaximumCardinalitySearch.sequence(formula, lists.get());
    }
    return byCohesion;
  }

  boolean[] localSearchValues(Supplier<IntLists> lists) {
    if (localSearchValues == null) {
      localSearchValues = WalkSat.bestAssignment(formula, lists.get());
    }
    return localSearchValues;
  }
}
