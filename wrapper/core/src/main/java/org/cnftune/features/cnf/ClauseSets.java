package org.cnftune.features.cnf;

import static org.cnftune.features.cnf.Cnf.not;

import org.cnftune.arrays.IntLists;
import org.cnftune.arrays.OccurrenceLists;
import org.cnftune.formula.Formula;
import org.cnftune.parallel.Parallel;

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

  private IntLists bySize(int from, int to) {
    OccurrenceLists sorted = new OccurrenceLists(LONG + 1);
    for (int clause = from; clause < to; clause++) {
      sorted.count(Math.min(LONG, formula.size(clause)));
    }
    sorted.sumCounts();
    for (int clause = from; clause < to; clause++) {
      sorted.add(Math.min(LONG, formula.size(clause)), clause);
    }
    return sorted.lists();
  }

  private void add(IntLists clauses) {
    for (int i = 0, total = clauses.total(); i < total; i++) {
      add(clauses.item(i));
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
