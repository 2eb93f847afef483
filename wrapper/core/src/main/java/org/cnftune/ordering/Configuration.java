package org.cnftune.ordering;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.cnftune.input.InputException;

/**
 * What a search tunes: an ordering, and options of the solver if any.
 *
 * @param ordering how to write the formula
 * @param solverOptions values by the solver's own flag names, without dashes
 */
public record Configuration(Ordering ordering, Map<String, String> solverOptions) {
  /** The original order and the solver's defaults. */
  public static final Configuration ORIGINAL = new Configuration(Ordering.ORIGINAL, Map.of());

  /** What marks a solver's option among the parameters of a search. */
  public static final String SOLVER_PREFIX = "solver_";

  /** Refuses option names that could not be a flag. */
  public Configuration {
    for (String name : solverOptions.keySet()) {
      if (!name.matches("\\p{Alnum}[\\w.-]*")) {
        throw new InputException("'" + name + "' is no name for a solver option");
      }
    }
    solverOptions = Collections.unmodifiableMap(new TreeMap<>(solverOptions));
  }

  /** The configuration with these ordering parameters and {@code solver_NAME} options. */
  public static Configuration of(Map<String, String> parameters) {
    Map<String, String> ordering = new LinkedHashMap<>();
    Map<String, String> options = new TreeMap<>();
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      String name = parameter.getKey();
      if (name.startsWith(SOLVER_PREFIX)) {
        options.put(name.substring(SOLVER_PREFIX.length()), parameter.getValue());
      } else {
        ordering.put(name, parameter.getValue());
      }
    }
    return new Configuration(Ordering.of(ordering), options);
  }

  /** The inverse of {@link #of}. */
  public Map<String, String> parameters() {
    Map<String, String> all = new LinkedHashMap<>(ordering.parameters());
    solverOptions.forEach((name, value) -> all.put(SOLVER_PREFIX + name, value));
    return all;
  }

  /** What it does, in words. */
  public String describe() {
    StringBuilder words = new StringBuilder(ordering.describe());
    String separator = "; solver options ";
    for (Map.Entry<String, String> option : solverOptions.entrySet()) {
      words.append(separator).append(option.getKey()).append('=').append(option.getValue());
      separator = " ";
    }
    return words.toString();
  }
}
