package org.cnftune.app.configuration;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.ordering.Configuration;
import org.cnftune.sat4j.deletion.DeletionOption;
import org.cnftune.solver.Solver;

/**
 * A system under comparison.
 *
 * @param name what tables call it
 * @param schedule if present, this schedule runs, whose single winner is the configuration
 */
public record Candidate(
    String name, @JsonUnwrapped SolverConfiguration configuration, Optional<Schedule> schedule) {
  private static final String DELETION = Configuration.SOLVER_PREFIX + DeletionOption.NAME;

  /** A system whose solver has not been asked for its version yet. */
  public static Candidate of(String name, String solver, Map<String, String> parameters) {
    return new SolverConfiguration(solver, "", parameters).named(name);
  }

  public String solver() {
    return configuration.solver();
  }

  public Map<String, String> parameters() {
    return configuration.parameters();
  }

  /** Every configuration that it may run. */
  public List<SolverConfiguration> configurations() {
    return schedule
        .map(own -> own.members().stream().map(Schedule.Member::configuration).toList())
        .orElse(List.of(configuration));
  }

  /** The same system with its solver's version. */
  public Candidate withVersion(String version) {
    return new Candidate(name, new SolverConfiguration(solver(), version, parameters()), schedule);
  }

  /** The value that it gives Sat4j's option {@code deletion}. */
  public Optional<String> deletion() {
    return Optional.ofNullable(
        solver().equals(Solver.BUILT_IN) ? parameters().get(DELETION) : null);
  }

  /** The same system from any working folder. */
  public Candidate absolute() {
    return deletion()
        .filter(unused -> schedule.isEmpty())
        .map(
            value ->
                configuration.with(Map.of(DELETION, DeletionOption.absolute(value))).named(name))
        .orElse(this);
  }
}
