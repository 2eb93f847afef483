package org.cnftune.ordering.localsearch;

import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.OccurrenceLists;
import org.cnftune.internal.arrays.VariableOccurrences;

/**
 * Flips for a formula that stays in the processor's caches, where the fewest instructions win. It
 * keeps a copy of the occurrence lists that is split by sign.
 */
final class DirectFlips implements Flips {
  private final ClauseStates states;

  /** The clauses of each literal, by its {@link OccurrenceLists#index}. */
  private final IntLists byLiteral;

  /** By variable. Entry 0 takes the changes that concern none, which spares a branch. */
  private final int[] breaks;

  DirectFlips(Formula formula, IntLists occurrences, ClauseStates states) {
    this.states = states;
    byLiteral = splitBySign(occurrences);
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
    int madeTrue = OccurrenceLists.index(literal);
    int madeFalse = OccurrenceLists.index(-literal);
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

  private static IntLists splitBySign(IntLists occurrences) {
    OccurrenceLists lists = new OccurrenceLists(2 * (occurrences.count() - 1));
    for (int variable = 1; variable < occurrences.count(); variable++) {
      for (int i = occurrences.start(variable), end = occurrences.end(variable); i < end; i++) {
        lists.count(index(variable, occurrences.item(i)));
      }
    }
    lists.sumCounts();
    for (int variable = 1; variable < occurrences.count(); variable++) {
      for (int i = occurrences.start(variable), end = occurrences.end(variable); i < end; i++) {
        int occurrence = occurrences.item(i);
        lists.add(index(variable, occurrence), VariableOccurrences.clause(occurrence));
      }
    }
    return lists.lists();
  }

  private static int index(int variable, int occurrence) {
    return OccurrenceLists.index(variable) + (occurrence >>> 31);
  }

  private void countBreaks(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      breaks[states.soleVariable(clause)]++;
    }
  }
}
