package org.cnftune.ordering.numbering;

import org.cnftune.arrays.IntLists;
import org.cnftune.formula.Formula;
import org.cnftune.formula.VariableOccurrences;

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

  /** The unplaced variables. Those that share no clause with a placed one come last, by degree. */
  private final TournamentTree candidates;

  /** By clause, how many of its literals are placed. */
  private final int[] placed;

  private MaximumCardinalitySearch(Formula formula, IntLists occurrences) {
    this.formula = formula;
    this.occurrences = occurrences;
    placed = new int[formula.clauses()];
    double[] degrees = new double[formula.variables() + 1];
    for (int variable = 1; variable < degrees.length; variable++) {
      // It is below 1, so the degree only breaks ties.
      degrees[variable] = occurrences.size(variable) / (formula.literals() + 1.0);
    }
    candidates = new TournamentTree(degrees);
  }

  /** The variables in their new order, given the formula's {@link VariableOccurrences}. */
  public static int[] sequence(Formula formula, IntLists occurrences) {
    MaximumCardinalitySearch search = new MaximumCardinalitySearch(formula, occurrences);
    int[] sequence = new int[formula.variables()];
    for (int place = 0; place < sequence.length; place++) {
      sequence[place] = search.placeNext();
    }
    return sequence;
  }

  private int placeNext() {
    int variable = candidates.pop();
    for (int i = occurrences.start(variable), end = occurrences.end(variable); i < end; i++) {
      shorten(VariableOccurrences.clause(occurrences.item(i)));
    }
    return variable;
  }

  private void shorten(int clause) {
    int left = formula.size(clause) - ++placed[clause];
    if (left == 0 || (left > NEARLY_CLOSED && placed[clause] > 1)) {
      return;
    }
    double gain = 1 << Math.max(0, NEARLY_CLOSED + 1 - left);
    for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
      candidates.raise(Math.abs(formula.literal(i)), gain);
    }
  }
}
