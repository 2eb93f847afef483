package org.cnftune.ordering.localsearch;

import org.cnftune.formula.Formula;
import org.cnftune.parallel.Parallel;

/** Each clause's true literals under an assignment, and the list of the clauses that have none. */
final class ClauseStates {
  private static final long ONE_TRUE = 1L << 32;

  /**
   * By clause, in one word so that a visit misses the cache once. The high half counts its true
   * literals. The low half is the exclusive or of their variables, which is the variable if there
   * is one. If there is none, it is the clause's place in {@link #falsified}.
   */
  private final long[] states;

  private final int[] falsified;
  private int falsifiedCount;

  /** No literal is true. Empty clauses are not listed, since nothing can satisfy them. */
  ClauseStates(Formula formula) {
    states = new long[formula.clauses()];
    falsified = new int[formula.clauses()];
    Parallel.pieces(0, formula.clauses(), (from, to) -> falsifyAll(formula, from, to));
  }

  int falsifiedCount() {
    return falsifiedCount;
  }

  int falsified(int place) {
    return falsified[place];
  }

  /** For loading a clause's state early. */
  long state(int clause) {
    return states[clause];
  }

  /** The variable of a clause's only true literal, or 0 if it has none or several. */
  int soleVariable(int clause) {
    return soleVariableOfSatisfied(states[clause]) & (int) ((ONE_TRUE - 1 - states[clause]) >> 63);
  }

  /** Counts one more true literal, and returns the {@link #soleVariable} from before. */
  int addTrue(int clause, int variable) {
    long state = states[clause];
    if (state < ONE_TRUE) {
      unlist(clause);
      states[clause] = ONE_TRUE | variable;
      return 0;
    }
    states[clause] = (state + ONE_TRUE) ^ variable;
    return soleVariableOfSatisfied(state);
  }

  /**
   * As {@link #addTrue} for many pairs, with no branch on whether a clause was falsified. That is
   * unpredictable while a first assignment is made.
   */
  void addAllTrue(int[] clauses, int[] variables, int count, int[] spare) {
    int satisfied = 0;
    for (int i = 0; i < count; i++) {
      long state = states[clauses[i]];
      spare[satisfied] = clauses[i];
      satisfied += (int) ((state - ONE_TRUE) >>> 63);
      states[clauses[i]] = state + ONE_TRUE;
    }
    for (int i = 0; i < satisfied; i++) {
      unlist(spare[i]);
    }
    for (int i = 0; i < count; i++) {
      states[clauses[i]] ^= variables[i];
    }
  }

  /** Counts one true literal less, and returns the {@link #soleVariable} from then on. */
  int removeTrue(int clause, int variable) {
    long state = (states[clause] - ONE_TRUE) ^ variable;
    if (state < ONE_TRUE) {
      list(clause);
      return 0;
    }
    states[clause] = state;
    return soleVariableOfSatisfied(state);
  }

  private static int soleVariableOfSatisfied(long state) {
    return (int) (state & ((state - 2 * ONE_TRUE) >> 63));
  }

  private void falsifyAll(Formula formula, int from, int to) {
    for (int clause = from; clause < to; clause++) {
      if (formula.size(clause) > 0) {
        list(clause);
      }
    }
  }

  private void list(int clause) {
    states[clause] = falsifiedCount;
    falsified[falsifiedCount++] = clause;
  }

  /** The last falsified clause takes its place, and the low half of its state is cleared. */
  private void unlist(int clause) {
    int place = (int) states[clause];
    int last = falsified[--falsifiedCount];
    falsified[place] = last;
    states[last] ^= falsifiedCount ^ place;
    states[clause] &= -ONE_TRUE;
  }
}
