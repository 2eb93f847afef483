package org.cnftune.app.instances;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cnftune.solver.Instance;

/**
 * The folders and lists that a user names. Each is a benchmark set.
 *
 * @param equalShares whether each gives only as many instances as the smallest has
 */
public record InstanceSets(List<Path> sources, boolean equalShares) {
  /** No set. */
  public static final InstanceSets NONE = new InstanceSets(List.of(), false);

  public InstanceSets {
    sources = List.copyOf(new LinkedHashSet<>(sources));
  }

  public static InstanceSets of(Path source) {
    return new InstanceSets(List.of(source), false);
  }

  public boolean isEmpty() {
    return sources.isEmpty();
  }

  /**
   * The instances of all sets. Among several sets, the name of each starts with that of its own.
   */
  public List<Instance> load(Function<Path, List<Instance>> loader, long seed) {
    List<List<Instance>> sets = sources.stream().map(loader).toList();
    if (sets.size() == 1) {
      return sets.get(0);
    }
    int most = equalShares ? sets.stream().mapToInt(List::size).min().orElse(0) : Integer.MAX_VALUE;
    List<String> names = names(sources);
    Map<Path, Instance> byFile = new LinkedHashMap<>();
    for (int i = 0; i < sets.size(); i++) {
      for (Instance each : Instances.sample(sets.get(i), most, seed)) {
        byFile.putIfAbsent(
            each.file(),
            new Instance(
                names.get(i) + "/" + each.name(), each.file(), each.specifics(), each.seeds()));
      }
    }
    return List.copyOf(byFile.values());
  }

  /** The set that {@link #load} took an instance from. */
  public String setOf(PinnedInstance instance) {
    return sources.size() > 1 ? instance.name().substring(0, instance.name().indexOf('/') + 1) : "";
  }

  /**
   * The name of each folder, or of each list without its suffix. Where two are the same, the
   * folders above tell them apart.
   */
  public static List<String> names(List<Path> sources) {
    List<Path> places = sources.stream().map(each -> each.toAbsolutePath().normalize()).toList();
    return places.stream()
        .map(
            place -> {
              int depth = 1;
              while (depth < place.getNameCount() && isShared(place, depth, places)) {
                depth++;
              }
              return name(place, depth);
            })
        .toList();
  }

  /** The innermost folder that holds all of some instances. */
  public static Path commonFolder(List<PinnedInstance> instances) {
    Path folder = Path.of(instances.get(0).file()).resolveSibling("");
    for (PinnedInstance each : instances) {
      while (!Path.of(each.file()).startsWith(folder) && folder.getParent() != null) {
        folder = folder.getParent();
      }
    }
    return folder;
  }

  private static boolean isShared(Path place, int depth, List<Path> places) {
    return places.stream()
        .anyMatch(other -> !other.equals(place) && name(other, depth).equals(name(place, depth)));
  }

  private static String name(Path place, int depth) {
    String name =
        Streams.stream(place)
            .skip(Math.max(0, place.getNameCount() - depth))
            .map(Path::toString)
            .collect(Collectors.joining("-"));
    return name.replaceFirst("(?i)(?<=.)\\.(txt|list|lst|csv)$", "");
  }
}
