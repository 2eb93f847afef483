package org.cnftune.sat4j.database;

import java.util.List;

/** Decides in rounds which learnt clauses stay. */
public interface Reduction {
  /** The conflicts from one round to the next. */
  int interval();

  /**
   * Discards some clauses, or none.
   *
   * @param clauses all that have two literals or more, oldest first
   * @param now the conflicts so far
   */
  void reduce(List<LearntClause> clauses, long now);

  /** Who follows the search for it. */
  default SearchObserver observer() {
    return new SearchObserver() {};
  }
}
