package org.cnftune.app.storage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;

/**
 * What an evaluation's verdicts compare.
 *
 * @param originals by system, the one that it must beat
 * @param seen the names of the instances that a result was learned on, or that are related to those
 */
public record Comparisons(Map<String, String> originals, List<String> seen) {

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
    // Solvers that bring no ordering are compared with the first.
    if (originals.entrySet().stream().allMatch(each -> each.getKey().equals(each.getValue()))) {
      String first = originals.keySet().iterator().next();
      originals.replaceAll((name, own) -> first);
    }
    Set<PinnedInstance> unseen = Set.copyOf(groups.unseen(instances, known));
    return new Comparisons(
        originals,
        instances.stream()
            .filter(each -> !unseen.contains(each))
            .map(PinnedInstance::name)
            .toList());
  }

  /** Those of a folder. If it states none, each solver's first system is its original. */
  public static Comparisons in(Path folder, List<Candidate> candidates) {
    Map<String, String> first = new HashMap<>();
    Map<String, String> originals = new LinkedHashMap<>();
    candidates.forEach(
        each ->
            originals.put(
                each.name(), first.computeIfAbsent(each.solver(), solver -> each.name())));
    return Layout.COMPARISONS.read(folder).orElse(new Comparisons(originals, List.of()));
  }
}
