package org.cnftune.ordering;

import org.cnftune.formula.Formula;

/**
 * Maximum cardinality search (Tarjan and Yannakakis) on clauses: next comes the variable that is
 * tied most strongly to those already placed. It keeps gates and cardinality constraints together,
 * and puts first a group of variables whose values constrain one another early.
 */
final class Cohesion {
  /** A clause pulls on its open variables only once at most this many are left. */
  private static final int NEARLY_CLOSED = 3;

  private final Formula formula;
  private final Incidence incidence;
  private final Numbering numbering;
  private final VariableHeap candidates;
  private final int[] open;

  private Cohesion(Formula formula) {
    this.formula = formula;
    incidence = Incidence.byVariable(formula);
    numbering = new Numbering(formula.variables());
    candidates = new VariableHeap(formula.variables());
    open = new int[formula.clauses()];
  }

  static int[] sequence(Formula formula) {
    return new Cohesion(formula).search();
  }

  private int[] search() {
    for (int clause = 0; clause < open.length; clause++) {
      open[clause] = formula.size(clause);
    }
    for (int variable = 1; variable <= formula.variables(); variable++) {
      // The degree only breaks ties.
      candidates.raise(variable, incidence.degree(variable) / (formula.literals() + 1.0));
    }
    while (numbering.size() < formula.variables()) {
      int variable = candidates.pop();
      numbering.place(variable);
      for (int i = incidence.start(variable); i < incidence.end(variable); i++) {
        shorten(incidence.clause(i));
      }
    }
    return numbering.completed();
  }

  private void shorten(int clause) {
    int left = --open[clause];
    if (left == 0 || (left > NEARLY_CLOSED && left + 1 < formula.size(clause))) {
      return;
    }
    double pull = 1 << Math.max(0, NEARLY_CLOSED + 1 - left);
    for (int i = formula.start(clause); i < formula.end(clause); i++) {
      int variable = Math.abs(formula.literal(i));
      if (!numbering.has(variable)) {
        candidates.raise(variable, pull);
      }
    }
  }
}
