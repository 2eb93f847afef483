package org.cnftune.sat4j.database;

import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.core.Solver;

/** Follows the conflict analyses of one search. */
public interface SearchObserver {
  /** The solver holds its formula, and is about to search. */
  default void start(Solver<?> solver) {}

  /** A conflict was found, and the trail is still whole. */
  default void conflict() {}

  /** The analysis resolves with a clause, which is null if it is one of the formula. */
  default void antecedent(int size, @Nullable LearntClause learnt) {}

  /** The analysis has ended in this clause, and the solver has not yet jumped back. */
  default void learnt(LearntClause clause) {}
}
