package org.cnftune.features.cnf;

import static org.cnftune.features.cnf.Cnf.not;

import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.OccurrenceLists;

/**
 * A formula's clauses without repeated literals and without tautologies. Features do not depend on
 * the order of clauses, so each stretch of them is sorted by size. The processor can then predict
 * where a clause ends, in every later pass, and clauses still lie near their neighbours.
 */
final class ClauseSets {
  /** Clauses of this size or more keep their order. */
  private static final int LONG = 15;

  private final Formula formula;
  private final IntLists.Builder sets;

  /** By literal: the last clause that had it, counted from 1. */
  private final int[] lastSeen;

  private ClauseSets(Formula formula) {
    this.formula = formula;
    sets = new IntLists.Builder(formula.clauses(), formula.literals());
    lastSeen = new int[2 * formula.variables()];
  }

  static IntLists of(Formula formula) {
    ClauseSets clauses = new ClauseSets(formula);
    Parallel.pieces(0, formula.clauses(), (from, to) -> clauses.add(clauses.bySize(from, to)));
    return clauses.sets.build();
  }

  private int[] bySize(int from, int to) {
    int[] places = new int[LONG + 2];
    for (int clause = from; clause < to; clause++) {
      places[Math.min(LONG, formula.size(clause)) + 1]++;
    }
    for (int size = 1; size < places.length; size++) {
      places[size] += places[size - 1];
    }
    int[] sorted = new int[to - from];
    for (int clause = from; clause < to; clause++) {
      sorted[places[Math.min(LONG, formula.size(clause))]++] = clause;
    }
    return sorted;
  }

  private void add(int[] clauses) {
    for (int clause : clauses) {
      add(clause);
    }
  }

  private void add(int clause) {
    for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
      int literal = OccurrenceLists.index(formula.literal(i));
      if (lastSeen[not(literal)] == clause + 1) {
        sets.discard();
        return;
      }
      if (lastSeen[literal] != clause + 1) {
        lastSeen[literal] = clause + 1;
        sets.add(literal);
      }
    }
    sets.close();
  }
}
