package org.cnftune.app.evaluation;

import java.util.Map;
import org.cnftune.ordering.Configuration;

/**
 * A system under comparison.
 *
 * @param name what tables call it
 * @param solver the solver's specification
 * @param parameters its configuration
 */
public record Candidate(String name, String solver, Map<String, String> parameters) {
  /** The parameters as an ordering and solver options. */
  public Configuration configuration() {
    return Configuration.of(parameters);
  }
}
