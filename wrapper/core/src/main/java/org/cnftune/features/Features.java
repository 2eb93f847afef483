package org.cnftune.features;

import java.util.List;
import java.util.Optional;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.cnf.UnitPropagation;
import org.cnftune.features.maxsat.SoftClauses;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfHeader;

/**
 * A set of features and the work that computing them may take. The features are those of Alfonso
 * and Manthey, "New CNF Features and Formula Classification" (2014).
 */
public final class Features {
  /** The steps allowed by default: enough for some tens of millions of clauses. */
  public static final long DEFAULT_BUDGET = 2_000_000_000L;

  private final boolean clauseGraphs;
  private final long budget;

  private Features(boolean clauseGraphs, long budget) {
    this.clauseGraphs = clauseGraphs;
    this.budget = budget;
  }

  /** Every feature but those of the clause and resolution graphs, with the default budget. */
  public static Features standard() {
    return new Features(false, DEFAULT_BUDGET);
  }

  /** These features, followed by the costly ones of the clause and resolution graphs. */
  public Features withClauseGraphs() {
    return new Features(true, budget);
  }

  /** These features, given up after this many steps. A step is about one visit to a literal. */
  public Features withBudget(long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("a work budget is at least 1 step, not " + steps);
    }
    return new Features(clauseGraphs, steps);
  }

  /** The names of a CNF formula's features, in the order of their values. */
  public List<String> names() {
    return names(FormulaKind.CNF);
  }

  /** The names for a kind of formula. MaxSAT adds those of the soft clauses at the end. */
  public List<String> names(FormulaKind kind) {
    Formula empty =
        kind == FormulaKind.CNF
            ? Formula.of()
            : new Formula.Builder().wcnf(WcnfHeader.NONE).build();
    return measure(empty, 1, new StepBudget(Long.MAX_VALUE)).names();
  }

  /** A formula's feature values, all finite, or nothing if they take more than the budget. */
  public Optional<double[]> of(Formula formula) {
    return of(formula, 1);
  }

  /** As {@link #of(Formula)}, with the same result on any number of threads. */
  public Optional<double[]> of(Formula formula, int threads) {
    try {
      return Optional.of(measure(formula, threads, new StepBudget(budget)).values());
    } catch (StepBudget.OverBudget e) {
      return Optional.empty();
    }
  }

  private FeatureVector measure(Formula formula, int threads, StepBudget steps) {
    FeatureVector features = new FeatureVector(steps);
    // Only a weighted formula is needed again, so the memory of any other can be reused.
    Formula weighted = formula.kind() == FormulaKind.WCNF ? formula : null;
    Formula structure = weighted != null ? SoftClauses.structure(formula, steps) : formula;
    Cnf cnf = UnitPropagation.simplify(structure, features, steps);
    FeatureGroups.measure(cnf, clauseGraphs, threads, features, steps);
    if (weighted != null) {
      SoftClauses.measure(weighted, features, steps);
    }
    return features;
  }
}
