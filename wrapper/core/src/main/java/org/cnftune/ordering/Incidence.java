package org.cnftune.ordering;

import org.cnftune.formula.Formula;

/** For each variable, or for each literal, the clauses that it occurs in, shortest first. */
final class Incidence {
  private final boolean signed;
  private final int[] starts;
  private final int[] clauses;

  private Incidence(Formula formula, boolean signed) {
    this.signed = signed;
    starts = new int[slot(-formula.variables()) + 3];
    clauses = new int[formula.literals()];
    for (int i = 0; i < formula.literals(); i++) {
      starts[slot(formula.literal(i)) + 2]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int clause : shortestFirst(formula)) {
      for (int i = formula.start(clause); i < formula.end(clause); i++) {
        clauses[starts[slot(formula.literal(i)) + 1]++] = clause;
      }
    }
  }

  /** A counting sort. */
  private static int[] shortestFirst(Formula formula) {
    int longest = 0;
    for (int clause = 0; clause < formula.clauses(); clause++) {
      longest = Math.max(longest, formula.size(clause));
    }
    int[] places = new int[longest + 2];
    for (int clause = 0; clause < formula.clauses(); clause++) {
      places[formula.size(clause) + 1]++;
    }
    for (int size = 1; size <= longest; size++) {
      places[size] += places[size - 1];
    }
    int[] order = new int[formula.clauses()];
    for (int clause = 0; clause < order.length; clause++) {
      order[places[formula.size(clause)]++] = clause;
    }
    return order;
  }

  static Incidence byVariable(Formula formula) {
    return new Incidence(formula, false);
  }

  static Incidence byLiteral(Formula formula) {
    return new Incidence(formula, true);
  }

  int start(int literal) {
    return starts[slot(literal)];
  }

  int end(int literal) {
    return starts[slot(literal) + 1];
  }

  int degree(int literal) {
    return end(literal) - start(literal);
  }

  int clause(int index) {
    return clauses[index];
  }

  private int slot(int literal) {
    return signed ? 2 * Math.abs(literal) + (literal >>> 31) : Math.abs(literal);
  }
}
