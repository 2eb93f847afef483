package org.cnftune.features.cnf;

import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.OccurrenceLists;

/**
 * A formula whose clauses are sets, with its occurrence lists. Variables count from 0; variable
 * {@code v} has the literals {@code 2v} and {@code 2v + 1}, the negative one.
 */
public record Cnf(int variables, IntLists clauses, IntLists occurrences) {
  public static Cnf of(int variables, IntLists clauses) {
    return new Cnf(variables, clauses, OccurrenceLists.of(clauses, 2 * variables));
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int variable(int literal) {
    return literal >> 1;
  }

  /** The number of different literals, whether or not they occur. */
  public int literals() {
    return 2 * variables;
  }

  /** The steps of one pass over the formula. */
  public long pass() {
    return (long) clauses.total() + clauses.count();
  }
}
