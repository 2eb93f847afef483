package org.cnftune.ordering.numbering;

import org.cnftune.formula.Formula;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.OccurrenceLists;

/**
 * Maximum cardinality search (Tarjan and Yannakakis) on clauses: next comes the variable that is
 * tied most strongly to those already placed. It keeps gates and cardinality constraints together,
 * and puts first a group of variables whose values constrain one another early.
 */
public final class MaximumCardinalitySearch {
  /**
   * A clause raises the priority of its unplaced variables when its first variable is placed, and
   * again at each placement that leaves at most this many.
   */
  private static final int NEARLY_CLOSED = 3;

  private final Formula formula;
  private final IntLists occurrences;
  private final Numbering numbering;
  private final VariableHeap candidates;

  /** By clause, how many of its literals are not placed yet. */
  private final int[] open;

  private MaximumCardinalitySearch(Formula formula) {
    this.formula = formula;
    occurrences = OccurrenceLists.byVariable(formula);
    numbering = new Numbering(formula.variables());
    candidates = new VariableHeap(formula.variables());
    open = new int[formula.clauses()];
  }

  public static int[] sequence(Formula formula) {
    return new MaximumCardinalitySearch(formula).search();
  }

  private int[] search() {
    for (int clause = 0; clause < open.length; clause++) {
      open[clause] = formula.size(clause);
    }
    for (int variable = 1; variable <= formula.variables(); variable++) {
      // The degree only breaks ties.
      candidates.raise(variable, occurrences.size(variable) / (formula.literals() + 1.0));
    }
    while (numbering.size() < formula.variables()) {
      int variable = candidates.pop();
      numbering.place(variable);
      for (int i = occurrences.start(variable); i < occurrences.end(variable); i++) {
        shorten(occurrences.item(i));
      }
    }
    return numbering.completed();
  }

  private void shorten(int clause) {
    int left = --open[clause];
    if (left == 0 || (left > NEARLY_CLOSED && left + 1 < formula.size(clause))) {
      return;
    }
    double gain = 1 << Math.max(0, NEARLY_CLOSED + 1 - left);
    for (int i = formula.start(clause); i < formula.end(clause); i++) {
      int variable = Math.abs(formula.literal(i));
      if (!numbering.has(variable)) {
        candidates.raise(variable, gain);
      }
    }
  }
}
