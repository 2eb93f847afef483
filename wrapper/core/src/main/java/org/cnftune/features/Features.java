package org.cnftune.features;

import java.util.List;
import java.util.Optional;
import org.cnftune.formula.Formula;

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

  /** The features' names, in the order of their values. */
  public List<String> names() {
    return measure(Formula.of(), new Work(Long.MAX_VALUE)).names();
  }

  /** A formula's feature values, all finite, or nothing if they take more than the budget. */
  public Optional<double[]> of(Formula formula) {
    try {
      return Optional.of(measure(formula, new Work(budget)).values());
    } catch (Work.OverBudget e) {
      return Optional.empty();
    }
  }

  private Sheet measure(Formula formula, Work work) {
    Sheet sheet = new Sheet(work);
    Cnf cnf = UnitPropagation.simplify(formula, sheet, work);
    ClauseVariableGraph.measure(cnf, sheet, work);
    VariableGraph.measure(cnf, sheet, work);
    Gates.measure(cnf, ImplicationGraph.measure(cnf, sheet, work), sheet, work);
    Symmetry.measure(cnf, sheet, work);
    RecursiveWeights.measure(cnf, sheet, work);
    if (clauseGraphs) {
      ClauseGraph.measure(cnf, sheet, work);
      ResolutionGraph.measure(cnf, sheet, work);
    }
    return sheet;
  }
}
