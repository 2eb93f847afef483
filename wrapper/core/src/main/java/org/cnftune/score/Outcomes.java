package org.cnftune.score;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;
import org.cnftune.runs.RunRecord;

/** Every system's outcome on the instances that all of the systems ran. */
public final class Outcomes {
  private static final int NAMED_GAPS = 5;

  private final Map<String, Map<String, Outcome>> bySystem;
  private final List<String> everyInstance;
  private final List<String> common;

  private Outcomes(List<RunRecord> runs) {
    bySystem =
        runs.stream()
            .collect(
                groupingBy(
                    RunRecord::system,
                    LinkedHashMap::new,
                    groupingBy(RunRecord::instance, collectingAndThen(toList(), Outcome::of))));
    everyInstance = runs.stream().map(RunRecord::instance).distinct().sorted().toList();
    common =
        everyInstance.stream()
            .filter(name -> bySystem.values().stream().allMatch(ran -> ran.containsKey(name)))
            .toList();
  }

  /** Groups runs, of which there must be some on an instance that all systems share. */
  public static Outcomes of(List<RunRecord> runs) {
    if (runs.isEmpty()) {
      throw new InputException("there are no runs to score");
    }
    Outcomes outcomes = new Outcomes(runs);
    if (outcomes.common.isEmpty()) {
      throw new InputException(
          "no instance was run by every system: " + String.join("; ", outcomes.gaps()));
    }
    return outcomes;
  }

  /** The systems, in the order of their first runs. */
  public List<String> systems() {
    return List.copyOf(bySystem.keySet());
  }

  /** The instances that every system ran, sorted by name. */
  public List<String> instances() {
    return common;
  }

  /** A system's outcomes, in the order of {@link #instances}. */
  public List<Outcome> forSystem(String system) {
    Map<String, Outcome> ran = bySystem.get(system);
    if (ran == null) {
      throw new InputException(
          "there are no runs of '" + system + "'" + Spelling.suggestion(system, systems()));
    }
    return common.stream().map(ran::get).toList();
  }

  /** For each system that lacks runs, a clause that names it. */
  public List<String> gaps() {
    return systems().stream()
        .flatMap(
            system -> {
              Map<String, Outcome> ran = bySystem.getOrDefault(system, Map.of());
              List<String> missing =
                  everyInstance.stream().filter(instance -> !ran.containsKey(instance)).toList();
              return missing.isEmpty() ? Stream.empty() : Stream.of(gap(system, missing));
            })
        .toList();
  }

  private String gap(String system, List<String> missing) {
    return system
        + " has no run on "
        + missing.size()
        + " of "
        + everyInstance.size()
        + " instances, such as "
        + String.join(", ", missing.subList(0, Math.min(NAMED_GAPS, missing.size())));
  }
}
