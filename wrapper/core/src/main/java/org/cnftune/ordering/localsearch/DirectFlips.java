package org.cnftune.ordering.localsearch;

import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.VariableOccurrences;

/**
 * Flips for a formula that stays in the processor's caches, where the fewest instructions win. It
 * keeps a copy of the occurrence lists that is split by sign.
 */
final class DirectFlips implements Flips {
  private final ClauseStates states;

  /** The clauses of literal v are list 2v, and those of -v are list 2v + 1. */
  private final IntLists byLiteral;

  /** By variable. Entry 0 takes the changes that concern none, which spares a branch. */
  private final int[] breaks;

  DirectFlips(Formula formula, IntLists occurrences, ClauseStates states) {
    this.states = states;
    int[] starts = new int[2 * occurrences.count() + 1];
    int[] clauses = new int[occurrences.total()];
    for (int variable = 1; variable < occurrences.count(); variable++) {
      starts[2 * variable + 1] = copy(occurrences, variable, 0, clauses, starts[2 * variable]);
      starts[2 * variable + 2] = copy(occurrences, variable, 1, clauses, starts[2 * variable + 1]);
    }
    byLiteral = new IntLists(starts.length - 1, starts, clauses);
    breaks = new int[occurrences.count()];
    Parallel.pieces(0, formula.clauses(), this::countBreaks);
  }

  @Override
  public int breaks(int variable) {
    return breaks[variable];
  }

  @Override
  public int flip(int literal) {
    int variable = Math.abs(literal);
    int madeTrue = 2 * variable + (literal >>> 31);
    int madeFalse = madeTrue ^ 1;
    int before = states.falsifiedCount();
    for (int i = byLiteral.start(madeTrue), end = byLiteral.end(madeTrue); i < end; i++) {
      breaks[states.addTrue(byLiteral.item(i), variable)]--;
    }
    for (int i = byLiteral.start(madeFalse), end = byLiteral.end(madeFalse); i < end; i++) {
      breaks[states.removeTrue(byLiteral.item(i), variable)]++;
    }
    breaks[variable] += before - states.falsifiedCount();
    return byLiteral.size(madeTrue) + byLiteral.size(madeFalse);
  }

  /** Copies the clauses in which a variable has this sign bit, and returns where they end. */
  private static int copy(IntLists occurrences, int variable, int sign, int[] target, int from) {
    int at = from;
    for (int i = occurrences.start(variable), end = occurrences.end(variable); i < end; i++) {
      if (occurrences.item(i) >>> 31 == sign) {
        target[at++] = VariableOccurrences.clause(occurrences.item(i));
      }
    }
    return at;
  }

  private void countBreaks(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      breaks[states.soleVariable(clause)]++;
    }
  }
}
