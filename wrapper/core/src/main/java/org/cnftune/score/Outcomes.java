package org.cnftune.score;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;
import org.cnftune.runs.RunRecord;

/** Every system's outcome on the instances that all of the systems ran. */
public final class Outcomes {
  private static final int NAMED_GAPS = 5;

  /** Each system's runs, sorted by instance and seed. */
  private final Map<String, List<RunRecord>> bySystem;

  private final List<String> everyInstance = new ArrayList<>();
  private final List<String> common = new ArrayList<>();

  private Outcomes(List<RunRecord> runs) {
    bySystem =
        runs.stream()
            .collect(
                groupingBy(
                    RunRecord::system,
                    LinkedHashMap::new,
                    Collectors.toCollection(ArrayList::new)));
    List<String> names = new ArrayList<>();
    for (List<RunRecord> own : bySystem.values()) {
      own.sort(Comparator.comparing(RunRecord::instance).thenComparingLong(RunRecord::seed));
      eachInstance(own, same -> names.add(same.get(0).instance()));
    }
    Collections.sort(names);
    for (int i = 0; i < names.size(); i++) {
      if (i == 0 || !names.get(i).equals(names.get(i - 1))) {
        everyInstance.add(names.get(i));
        int last = i + bySystem.size() - 1;
        if (last < names.size() && names.get(last).equals(names.get(i))) {
          common.add(names.get(i));
        }
      }
    }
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
    return Collections.unmodifiableList(common);
  }

  /** A system's outcomes, in the order of {@link #instances}. */
  public List<Outcome> forSystem(String system) {
    List<RunRecord> ran = bySystem.get(system);
    if (ran == null) {
      throw new InputException(
          "there are no runs of '" + system + "'" + Spelling.suggestion(system, systems()));
    }
    List<Outcome> outcomes = new ArrayList<>(common.size());
    eachInstance(
        ran,
        same -> {
          if (outcomes.size() < common.size()
              && common.get(outcomes.size()).equals(same.get(0).instance())) {
            outcomes.add(Outcome.of(same));
          }
        });
    return outcomes;
  }

  /** For each system that lacks runs, a clause that names it. */
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    if (common.size() < everyInstance.size()) {
      bySystem.forEach(
          (system, runs) -> {
            Set<String> ran = runs.stream().map(RunRecord::instance).collect(Collectors.toSet());
            if (ran.size() < everyInstance.size()) {
              gaps.add(
                  system
                      + " has no run on "
                      + (everyInstance.size() - ran.size())
                      + " of "
                      + everyInstance.size()
                      + " instances, such as "
                      + everyInstance.stream()
                          .filter(name -> !ran.contains(name))
                          .limit(NAMED_GAPS)
                          .collect(Collectors.joining(", ")));
            }
          });
    }
    return gaps;
  }

  /** The runs with the same system, instance and seed as an earlier one. */
  List<RunRecord> repeated() {
    return bySystem.values().stream()
        .flatMap(
            own ->
                IntStream.range(1, own.size())
                    .filter(
                        i ->
                            own.get(i).seed() == own.get(i - 1).seed()
                                && own.get(i).instance().equals(own.get(i - 1).instance()))
                    .mapToObj(own::get))
        .toList();
  }

  private static void eachInstance(List<RunRecord> sorted, Consumer<List<RunRecord>> action) {
    for (int from = 0, to = 1; from < sorted.size(); to++) {
      if (to == sorted.size() || !sorted.get(to).instance().equals(sorted.get(from).instance())) {
        action.accept(sorted.subList(from, to));
        from = to;
      }
    }
  }
}
