package org.cnftune.app.tuning.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.StartingPoint;

/** A starting point with some of its changes. */
record Combination(StartingPoint start, List<Change> changes) {
  /** The combination that a configuration is, if it is one. */
  static Optional<Combination> of(ParameterValues values, List<StartingPoint> starts) {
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
        .max(Comparator.comparingInt(combination -> combination.start.values().byName().size()));
  }

  /** Takes the changes in their order, and passes over those that contradict an earlier one. */
  static Combination compatible(StartingPoint start, List<Change> wanted) {
    ParameterValues values = start.values();
    List<Change> taken = new ArrayList<>();
    for (Change change : wanted) {
      if (!values.conflictsWith(change.values())) {
        values = values.with(change.values());
        taken.add(change);
      }
    }
    return new Combination(start, taken);
  }

  ParameterValues values() {
    Map<String, String> all = new HashMap<>(start.values().byName());
    changes.forEach(change -> all.putAll(change.values().byName()));
    return new ParameterValues(all);
  }

  boolean rewrites() {
    return changes.stream().anyMatch(Change::rewrites);
  }
}
