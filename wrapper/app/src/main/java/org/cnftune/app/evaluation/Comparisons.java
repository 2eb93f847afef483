package org.cnftune.app.evaluation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.internal.Json;

/**
 * What an evaluation's verdicts compare.
 *
 * @param originals by system, the one that it must beat
 * @param seen the names of the instances that a result was learned on, or that are related to those
 */
public record Comparisons(Map<String, String> originals, List<String> seen) {
  private static final int FORMAT = 1;

  /** Leaves out of the verdicts what the systems were learned on. */
  public static Comparisons of(
      Map<Candidate, String> systems,
      List<PinnedInstance> instances,
      List<PinnedInstance> trained,
      Groups groups) {
    Map<String, String> originals = new LinkedHashMap<>();
    systems.forEach((system, original) -> originals.put(system.name(), original));
    // A policy keeps only the names of its formulas.
    Set<String> names =
        trained.stream()
            .filter(each -> each.sha256().isEmpty())
            .map(PinnedInstance::fileName)
            .collect(Collectors.toSet());
    List<PinnedInstance> known =
        Stream.concat(
                trained.stream(),
                instances.stream().filter(each -> names.contains(each.fileName())))
            .toList();
    Set<PinnedInstance> unseen = Set.copyOf(groups.unseen(instances, known));
    return new Comparisons(
        originals,
        instances.stream()
            .filter(each -> !unseen.contains(each))
            .map(PinnedInstance::name)
            .toList());
  }

  /** Those of a folder. If it states none, each solver's first system is its original. */
  static Comparisons in(Path folder, Evaluation evaluation) {
    if (isIn(folder)) {
      return Json.read(file(folder), FORMAT, Comparisons.class);
    }
    Map<String, String> first = new HashMap<>();
    Map<String, String> originals = new LinkedHashMap<>();
    evaluation
        .candidates()
        .forEach(
            each ->
                originals.put(
                    each.name(), first.computeIfAbsent(each.solver(), solver -> each.name())));
    return new Comparisons(originals, List.of());
  }

  private static boolean isIn(Path folder) {
    return Files.exists(file(folder));
  }

  /** Keeps them in the evaluation's folder. */
  public void store(Path folder) {
    Json.write(file(folder), Json.versioned(FORMAT, this));
  }

  private static Path file(Path folder) {
    return folder.resolve("comparisons.json");
  }
}
