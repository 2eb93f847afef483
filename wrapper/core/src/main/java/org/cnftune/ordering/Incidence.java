package org.cnftune.ordering;

import org.cnftune.formula.Formula;

/** For each variable, the clauses that it occurs in, shortest first. */
final class Incidence {
  private final int[] starts;
  private final int[] clauses;

  Incidence(Formula formula) {
    starts = new int[formula.variables() + 3];
    clauses = new int[formula.literals()];
    for (int i = 0; i < formula.literals(); i++) {
      starts[Math.abs(formula.literal(i)) + 2]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int clause : ScoreSort.descending(formula.clauses(), c -> -formula.size(c), 1)) {
      for (int i = formula.start(clause); i < formula.end(clause); i++) {
        clauses[starts[Math.abs(formula.literal(i)) + 1]++] = clause;
      }
    }
  }

  int start(int variable) {
    return starts[variable];
  }

  int end(int variable) {
    return starts[variable + 1];
  }

  int degree(int variable) {
    return end(variable) - start(variable);
  }

  int clause(int index) {
    return clauses[index];
  }
}
