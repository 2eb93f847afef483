package org.cnftune.app.configuration;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.solver.Solver;

/**
 * What is run: a solver with its options and an ordering, or someone else's wrapper with its
 * parameters.
 *
 * @param solver the solver's specification, or the wrapper's command
 * @param version what the solver said its version was; empty if it was not asked
 * @param parameters those that differ from their defaults, sorted by name
 */
public record SolverConfiguration(
    String solver,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String version,
    Map<String, String> parameters) {
  /** A description for a headline or a table counts the options if there are more. */
  public static final int OPTIONS_IN_BRIEF = 4;

  /** The parameter of a solver that has threads of its own. */
  public static final String THREADS = Configuration.SOLVER_PREFIX + "threads";

  /** Keeps a sorted copy. */
  public SolverConfiguration {
    parameters = ImmutableSortedMap.copyOf(parameters);
  }

  /** This one with further parameters, which override its own. */
  public SolverConfiguration with(Map<String, String> others) {
    Map<String, String> all = new HashMap<>(parameters);
    all.putAll(others);
    return new SolverConfiguration(solver, version, all);
  }

  /** This one with some parameters back at their defaults. */
  public SolverConfiguration without(Predicate<String> names) {
    return new SolverConfiguration(
        solver, version, Maps.filterKeys(parameters, name -> !names.test(name)));
  }

  /** Its solver with the defaults, on the formula as it is given. */
  public SolverConfiguration defaults() {
    return without(name -> true);
  }

  /** Its solver and options, on the formula as it is given. */
  public SolverConfiguration withoutOrdering() {
    return without(name -> !name.startsWith(Configuration.SOLVER_PREFIX));
  }

  /** Whether it has the other's solver, and makes every change that the other makes. */
  public boolean includes(SolverConfiguration other) {
    return solver.equals(other.solver)
        && parameters.entrySet().containsAll(other.parameters.entrySet());
  }

  /** Whether the two give different values to some parameter. */
  public boolean conflictsWith(SolverConfiguration other) {
    return !Maps.difference(parameters, other.parameters).entriesDiffering().isEmpty();
  }

  /** The parameters as an ordering and solver options. */
  public Configuration settings() {
    return Configuration.of(parameters);
  }

  /** Whether it changes the formula's order. */
  public boolean rewrites() {
    return !withoutOrdering().equals(this)
        && !settings().ordering().effective().equals(Ordering.ORIGINAL);
  }

  /** The cores that its solver's threads take. */
  public int cores() {
    return Math.max(
        1, Objects.requireNonNullElse(Ints.tryParse(parameters.getOrDefault(THREADS, "1")), 1));
  }

  /** Whether applying it starts Java. */
  public boolean needsJava() {
    return solver.equals(Solver.BUILT_IN) || rewrites();
  }

  /** It in words, with its solver called {@code label}. */
  public String describe(String label, int mostOptions) {
    Map<String, String> options = settings().solverOptions();
    String listed =
        options.size() > mostOptions
            ? " with " + options.size() + " options"
            : options.entrySet().stream().map(each -> " " + each).collect(Collectors.joining());
    return label + listed + (rewrites() ? "; " + settings().ordering().describe() : "");
  }

  /** It as a system of a comparison. */
  public Candidate named(String system) {
    return new Candidate(system, this, Optional.empty());
  }
}
