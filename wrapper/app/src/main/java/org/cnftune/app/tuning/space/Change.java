package org.cnftune.app.tuning.space;

import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.ordering.Configuration;
import org.cnftune.solver.options.HugePages;

/**
 * One idea that the race can add to a configuration.
 *
 * @param values what it sets, with the solver that it belongs to
 * @param major whether it is one of the big switches, which are raced one by one
 * @param rewrites whether it changes the formula's order
 */
public record Change(SolverConfiguration values, boolean major, boolean rewrites) {
  /** The parameter whose change leaves the solver's search as it is. */
  public static final String HUGE_PAGES = Configuration.SOLVER_PREFIX + HugePages.NAME;

  /** Whether it only lets the same search run sooner, so that it cannot be lucky or unlucky. */
  public boolean keepsSearch() {
    return values.parameters().containsKey(HUGE_PAGES);
  }
}
