package org.cnftune.app.tuning.space;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.Target;
import org.cnftune.app.smac.CommandLineTarget;
import org.cnftune.app.smac.Pcs;
import org.cnftune.files.Json;

/**
 * The parameters of someone else's wrapper, of which only the space is known.
 *
 * @param folder where it runs
 * @param cutoff the longest cutoff that it may be given
 * @param jobs how many calls may run at once
 */
public record WrapperTuningTarget(
    Pcs space, SolverConfiguration original, String folder, double cutoff, int jobs)
    implements TuningTarget {
  record Written(
      String description, Map<String, String> parameters, Map<String, Object> provenance) {}

  @Override
  public Target open() {
    return new CommandLineTarget(original.solver(), folder, space, cutoff, jobs);
  }

  @Override
  public SolverConfiguration configuration(Map<String, String> values) {
    Map<String, String> changes = new TreeMap<>(values);
    space.ranges().forEach(range -> changes.remove(range.name(), range.standard()));
    return original.with(changes);
  }

  @Override
  public Map<String, String> values(SolverConfiguration configuration) {
    return configuration.parameters();
  }

  @Override
  public List<StartingPoint> startingPoints() {
    return List.of(
        new StartingPoint(
            original,
            OptionChanges.of(
                Maps.uniqueIndex(space.ranges(), Pcs.Range::name),
                (name, value) -> original.with(Map.of(name, value)))));
  }

  @Override
  public List<SolverConfiguration> simplifications(SolverConfiguration configuration) {
    return configuration.parameters().keySet().stream()
        .map(name -> configuration.without(name::equals))
        .filter(this::allows)
        .toList();
  }

  @Override
  public boolean usesSeed(SolverConfiguration configuration) {
    return true;
  }

  @Override
  public String describe(SolverConfiguration configuration, int mostOptions) {
    return configuration.equals(original)
        ? "keep the defaults"
        : configuration.parameters().entrySet().stream()
            .map(change -> "-" + change.getKey() + " '" + change.getValue() + "'")
            .collect(Collectors.joining(" "));
  }

  @Override
  public void write(Path file, SolverConfiguration configuration, Map<String, Object> provenance) {
    Json.write(
        file,
        Json.versioned(
            1, new Written(describe(configuration), configuration.parameters(), provenance)));
  }
}
