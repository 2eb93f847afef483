package org.cnftune.ordering.localsearch;

import org.cnftune.arrays.IntLists;
import org.cnftune.parallel.Parallel;

/** Where the local search starts: each variable has the sign that it occurs with most. */
final class MajorityAssignment {
  private final IntLists occurrences;
  private final ClauseStates states;
  private final boolean[] values;

  /** The true occurrences of the variables at hand. */
  private int[] clauses = new int[0];

  private int[] variables = new int[0];
  private int[] spare = new int[0];

  private MajorityAssignment(IntLists occurrences, ClauseStates states) {
    this.occurrences = occurrences;
    this.states = states;
    values = new boolean[occurrences.count()];
  }

  /** By variable, its value, which is true on a tie. The states follow, variable by variable. */
  static boolean[] assign(IntLists occurrences, ClauseStates states) {
    MajorityAssignment assignment = new MajorityAssignment(occurrences, states);
    Parallel.pieces(1, occurrences.count(), assignment::assign);
    return assignment.values;
  }

  private void assign(int from, int to) {
    int count = 0;
    for (int variable = from; variable < to; variable++) {
      if (occurrences.size(variable) > clauses.length - count) {
        states.addAllTrue(clauses, variables, count, spare);
        count = 0;
        makeRoom(occurrences.size(variable));
      }
      count = collect(variable, count);
    }
    states.addAllTrue(clauses, variables, count, spare);
  }

  private void makeRoom(int size) {
    if (size > clauses.length) {
      clauses = new int[Math.max(1 << 10, size)];
      variables = new int[clauses.length];
      spare = new int[clauses.length];
    }
  }

  /** Sets a variable, appends its true occurrences, and returns how many there are by then. */
  private int collect(int variable, int before) {
    int start = occurrences.start(variable);
    int end = occurrences.end(variable);
    int negatives = 0;
    for (int i = start; i < end; i++) {
      negatives += occurrences.item(i) >>> 31;
    }
    int sign = (end - start - negatives - negatives) >> 31;
    values[variable] = sign == 0;
    int count = before;
    for (int i = start; i < end; i++) {
      int clause = occurrences.item(i) ^ sign;
      clauses[count] = clause;
      variables[count] = variable;
      count += ~clause >>> 31;
    }
    return count;
  }
}
