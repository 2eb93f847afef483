package org.cnftune.app.tuning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.smac.CommandLineTarget;
import org.cnftune.app.smac.Pcs;
import org.cnftune.internal.Json;

/** The parameters of someone else's wrapper, of which only the space is known. */
record WrapperSubject(Plan plan, Pcs space) implements Subject {
  private static final int FORMAT = 1;

  @Override
  public Target target() {
    return new CommandLineTarget(
        plan.solver(), plan.wrapperFolder(), space, plan.cutoff(), plan.jobs());
  }

  @Override
  public Map<String, String> changes(Map<String, String> values) {
    Map<String, String> changes = new TreeMap<>(values);
    space.ranges().forEach(range -> changes.remove(range.name(), range.standard()));
    return changes;
  }

  @Override
  public Map<String, String> values(Map<String, String> changes) {
    return changes;
  }

  @Override
  public List<Map<String, String>> singleChanges(Map<String, String> changes) {
    return List.of();
  }

  @Override
  public List<Map<String, String>> simplifications(Map<String, String> changes) {
    return changes.keySet().stream()
        .map(name -> Variations.without(changes, name::equals))
        .filter(space::allows)
        .toList();
  }

  @Override
  public Optional<Map<String, String>> control() {
    return Optional.empty();
  }

  @Override
  public String describe(Map<String, String> changes) {
    return changes.isEmpty()
        ? "keep the defaults"
        : new TreeMap<>(changes)
            .entrySet().stream()
                .map(change -> "-" + change.getKey() + " '" + change.getValue() + "'")
                .collect(Collectors.joining(" "));
  }

  @Override
  public void write(Path file, Map<String, String> changes, Map<String, Object> provenance) {
    ObjectNode root = Json.versioned(FORMAT).put("description", describe(changes));
    root.set("parameters", Json.tree(changes));
    root.set("provenance", Json.tree(provenance));
    Json.write(file, root);
  }
}
