package org.cnftune.app.tuning.space;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.smac.CommandLineTarget;
import org.cnftune.app.smac.Pcs;
import org.cnftune.internal.Json;

/**
 * The parameters of someone else's wrapper, of which only the space is known.
 *
 * @param command the wrapper's command
 * @param folder where it runs
 * @param cutoff the longest cutoff that it may be given
 * @param jobs how many calls may run at once
 */
public record WrapperTuningTarget(Pcs space, String command, String folder, double cutoff, int jobs)
    implements TuningTarget {
  private static final int FORMAT = 1;

  @Override
  public Target open() {
    return new CommandLineTarget(command, folder, space, cutoff, jobs);
  }

  @Override
  public ParameterValues changes(Map<String, String> values) {
    Map<String, String> changes = new TreeMap<>(values);
    space.ranges().forEach(range -> changes.remove(range.name(), range.standard()));
    return new ParameterValues(changes);
  }

  @Override
  public Map<String, String> values(ParameterValues changes) {
    return changes.byName();
  }

  @Override
  public List<StartingPoint> startingPoints() {
    Map<String, Pcs.Range> ranges = new LinkedHashMap<>();
    space.ranges().forEach(range -> ranges.put(range.name(), range));
    return List.of(
        new StartingPoint(ParameterValues.ORIGINAL, OptionChanges.of(ranges, ParameterValues::of)));
  }

  @Override
  public List<ParameterValues> singleChanges(ParameterValues changes) {
    return List.of();
  }

  @Override
  public List<ParameterValues> simplifications(ParameterValues changes) {
    return changes.byName().keySet().stream()
        .map(name -> changes.without(name::equals))
        .filter(this::allows)
        .toList();
  }

  @Override
  public boolean usesSeed(ParameterValues changes) {
    return true;
  }

  @Override
  public String describe(ParameterValues changes) {
    return changes.isOriginal()
        ? "keep the defaults"
        : changes.byName().entrySet().stream()
            .map(change -> "-" + change.getKey() + " '" + change.getValue() + "'")
            .collect(Collectors.joining(" "));
  }

  @Override
  public void write(Path file, ParameterValues changes, Map<String, Object> provenance) {
    ObjectNode root = Json.versioned(FORMAT).put("description", describe(changes));
    root.set("parameters", Json.tree(changes.byName()));
    root.set("provenance", Json.tree(provenance));
    Json.write(file, root);
  }
}
