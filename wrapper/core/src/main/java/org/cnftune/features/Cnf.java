package org.cnftune.features;

/**
 * A formula whose clauses are sets, with its occurrence lists. Variables count from 0; variable
 * {@code v} has the literals {@code 2v} and {@code 2v + 1}, the negative one.
 */
record Cnf(int variables, Lists clauses, Lists occurrences) {
  static Cnf of(int variables, Lists clauses) {
    return new Cnf(variables, clauses, clauses.transposed(2 * variables));
  }

  static int literal(int dimacs) {
    return 2 * (Math.abs(dimacs) - 1) + (dimacs >>> 31);
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  static int variable(int literal) {
    return literal >> 1;
  }

  /** The number of different literals, whether or not they occur. */
  int literals() {
    return 2 * variables;
  }

  /** The steps of one pass over the formula. */
  long pass() {
    return (long) clauses.total() + clauses.count();
  }
}
