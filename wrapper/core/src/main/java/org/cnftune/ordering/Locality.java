package org.cnftune.ordering;

import org.cnftune.formula.Formula;

/**
 * Cuthill and McKee's ordering on the graph of variables and clauses: breadth first, from a far end
 * of each component, so that variables that share a clause get close numbers. Each clause is opened
 * once per sweep, which keeps it linear however long the clauses are.
 */
final class Locality {
  private final Formula formula;
  private final Incidence incidence;
  private final Numbering numbering;
  private final boolean[] opened;

  private Locality(Formula formula, Incidence incidence) {
    this.formula = formula;
    this.incidence = incidence;
    numbering = new Numbering(formula.variables());
    opened = new boolean[formula.clauses()];
  }

  static int[] sequence(Formula formula) {
    Incidence incidence = Incidence.byVariable(formula);
    Locality first = new Locality(formula, incidence);
    Locality second = new Locality(formula, incidence);
    Locality third = new Locality(formula, incidence);
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (!first.numbering.has(variable) && incidence.degree(variable) > 0) {
        // Where a sweep ends is far out, and so a better start for the next (George and Liu).
        third.sweep(second.sweep(first.sweep(variable)));
      }
    }
    return third.numbering.completed();
  }

  /** Places the component of {@code root} and returns its last variable. */
  private int sweep(int root) {
    int next = numbering.size();
    numbering.place(root);
    for (; next < numbering.size(); next++) {
      int variable = numbering.at(next);
      for (int i = incidence.start(variable); i < incidence.end(variable); i++) {
        open(incidence.clause(i));
      }
    }
    return numbering.at(next - 1);
  }

  private void open(int clause) {
    if (!opened[clause]) {
      opened[clause] = true;
      for (int i = formula.start(clause); i < formula.end(clause); i++) {
        numbering.place(Math.abs(formula.literal(i)));
      }
    }
  }
}
