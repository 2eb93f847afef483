package org.cnftune.app.evaluation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cnftune.clauses.deletion.DeletionOption;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.solver.Solver;

/**
 * A system under comparison.
 *
 * @param name what tables call it
 * @param solver the solver's specification
 * @param parameters its configuration
 */
public record Candidate(String name, String solver, Map<String, String> parameters) {
  private static final String DELETION = Configuration.SOLVER_PREFIX + DeletionOption.NAME;

  /** The parameters as an ordering and solver options. */
  public Configuration configuration() {
    return Configuration.of(parameters);
  }

  /** Whether applying it starts Java. */
  public boolean needsJava() {
    return solver.equals(Solver.BUILT_IN)
        || !configuration().ordering().effective().equals(Ordering.ORIGINAL);
  }

  /** The value that it gives Sat4j's option {@code deletion}. */
  Optional<String> deletion() {
    return Optional.ofNullable(solver.equals(Solver.BUILT_IN) ? parameters.get(DELETION) : null);
  }

  /** The same system from any working folder. */
  Candidate absolute() {
    Map<String, String> absolute = new LinkedHashMap<>(parameters);
    deletion().ifPresent(value -> absolute.put(DELETION, DeletionOption.absolute(value)));
    return new Candidate(name, solver, absolute);
  }
}
