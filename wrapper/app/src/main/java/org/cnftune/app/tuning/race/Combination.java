package org.cnftune.app.tuning.race;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.StartingPoint;

/** A starting point with some of its changes. */
record Combination(StartingPoint start, List<Change> changes) {
  /** The combination that a configuration is, if it is one. */
  static Optional<Combination> of(SolverConfiguration values, List<StartingPoint> starts) {
    return starts.stream()
        .filter(start -> values.includes(start.values()))
        .map(
            start ->
                new Combination(
                    start,
                    start.changes().stream()
                        .filter(change -> values.includes(change.values()))
                        .toList()))
        .filter(combination -> combination.values().equals(values))
        .max(
            Comparator.comparingInt(combination -> combination.start.values().parameters().size()));
  }

  /** Takes the changes in their order, and passes over those that contradict an earlier one. */
  static Combination compatible(StartingPoint start, List<Change> wanted) {
    SolverConfiguration values = start.values();
    List<Change> taken = new ArrayList<>();
    for (Change change : wanted) {
      if (!values.conflictsWith(change.values())) {
        values = values.with(change.values().parameters());
        taken.add(change);
      }
    }
    return new Combination(start, taken);
  }

  SolverConfiguration values() {
    Map<String, String> all = new HashMap<>();
    changes.forEach(change -> all.putAll(change.values().parameters()));
    return start.values().with(all);
  }

  boolean rewrites() {
    return changes.stream().anyMatch(Change::rewrites);
  }
}
