package org.cnftune.app.tuning.space;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.journal.LoggedRun;

/**
 * A configuration, written as its changes from the original. The original has none.
 *
 * @param byName the changed values, sorted by the names of their parameters
 */
public record ParameterValues(Map<String, String> byName) {
  /** The first solver with its defaults, on the formula as it is given. */
  public static final ParameterValues ORIGINAL = new ParameterValues(Map.of());

  /** Keeps a sorted copy. */
  public ParameterValues {
    byName = Collections.unmodifiableMap(new TreeMap<>(byName));
  }

  /** A change of one parameter. */
  public static ParameterValues of(String name, String value) {
    return new ParameterValues(Map.of(name, value));
  }

  /** The configuration of a journalled run. */
  public static ParameterValues of(LoggedRun logged) {
    return new ParameterValues(logged.parameters());
  }

  /** Whether it changes nothing. */
  public boolean isOriginal() {
    return byName.isEmpty();
  }

  /** These values, overridden by others. */
  public ParameterValues with(ParameterValues others) {
    Map<String, String> all = new TreeMap<>(byName);
    all.putAll(others.byName);
    return new ParameterValues(all);
  }

  /** These values, with some parameters back at their defaults. */
  public ParameterValues without(Predicate<String> names) {
    Map<String, String> rest = new TreeMap<>(byName);
    rest.keySet().removeIf(names);
    return new ParameterValues(rest);
  }

  /** Whether it makes every change that the other makes. */
  public boolean includes(ParameterValues other) {
    return byName.entrySet().containsAll(other.byName.entrySet());
  }

  /** Whether the two give different values to some parameter. */
  public boolean conflictsWith(ParameterValues other) {
    return other.byName.entrySet().stream()
        .anyMatch(e -> !byName.getOrDefault(e.getKey(), e.getValue()).equals(e.getValue()));
  }

  /** It as a system of a comparison, to be run by its tuning target. */
  public Candidate named(String system) {
    return new Candidate(system, "", byName);
  }
}
