package org.cnftune.ordering.localsearch;

/**
 * Flips variables, and keeps the {@link ClauseStates} and the break counts up to date. A flip first
 * visits the clauses in which it makes a literal true and then the others, each in list order.
 */
sealed interface Flips permits DirectFlips, PrefetchingFlips {
  /** The number of clauses that only this variable satisfies. */
  int breaks(int variable);

  /** Makes a false literal true, and returns how often its variable occurs. */
  int flip(int literal);
}
