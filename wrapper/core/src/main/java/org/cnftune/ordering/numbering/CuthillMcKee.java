package org.cnftune.ordering.numbering;

import org.cnftune.formula.Formula;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.OccurrenceLists;

/**
 * Cuthill and McKee's ordering on the graph of variables and clauses: breadth first, from a far end
 * of each component, so that variables that share a clause get close numbers. Each clause is opened
 * once per sweep, which keeps it linear however long the clauses are.
 */
public final class CuthillMcKee {
  private final Formula formula;
  private final IntLists occurrences;
  private final Numbering numbering;
  private final boolean[] opened;

  private CuthillMcKee(Formula formula, IntLists occurrences) {
    this.formula = formula;
    this.occurrences = occurrences;
    numbering = new Numbering(formula.variables());
    opened = new boolean[formula.clauses()];
  }

  public static int[] sequence(Formula formula) {
    IntLists occurrences = OccurrenceLists.byVariable(formula);
    CuthillMcKee first = new CuthillMcKee(formula, occurrences);
    CuthillMcKee second = new CuthillMcKee(formula, occurrences);
    CuthillMcKee third = new CuthillMcKee(formula, occurrences);
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (!first.numbering.has(variable) && occurrences.size(variable) > 0) {
        // Two sweeps find a pseudo-peripheral variable to start from (George and Liu).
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
      for (int i = occurrences.start(variable); i < occurrences.end(variable); i++) {
        open(occurrences.item(i));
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
