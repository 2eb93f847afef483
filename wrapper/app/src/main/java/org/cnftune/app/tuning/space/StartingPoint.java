package org.cnftune.app.tuning.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.smac.Pcs;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.Configuration;

/**
 * A solver with one of its presets.
 *
 * @param changes what may be added; the presets of one solver share these
 */
public record StartingPoint(SolverConfiguration values, List<Change> changes) {
  /**
   * In a solver without presets, the switch for all simplification acts as one. So does clasp's
   * choice between model-guided and core-guided search, which decides what else pays.
   */
  private static final List<String> PRESETS =
      List.of(SolverOption.PRESET, "pre", "plain", "opt-strategy");

  /** Those of one solver, its defaults first. */
  static List<StartingPoint> of(
      SolverChoice solver, ParameterNames names, Predicate<SolverConfiguration> allowed) {
    BiFunction<String, String, SolverConfiguration> setting =
        (name, value) -> solver.defaults().with(Map.of(Configuration.SOLVER_PREFIX + name, value));
    Map<String, Pcs.Range> options = names.options(solver);
    String presetName = PRESETS.stream().filter(options::containsKey).findFirst().orElse("");
    Pcs.Range presets = options.remove(presetName);
    List<Change> changes = new ArrayList<>(OptionChanges.of(options, setting));
    for (Change idea : OrderingChanges.all(solver.defaults())) {
      changes.add(new Change(names.normal(idea.values()), idea.major() || options.isEmpty(), true));
    }
    changes.removeIf(change -> !allowed.test(change.values()));
    return Stream.concat(
            Stream.of(solver.defaults()),
            Stream.ofNullable(presets)
                .flatMap(range -> range.choices().stream())
                .map(preset -> names.normal(setting.apply(presetName, preset))))
        .distinct()
        .map(values -> new StartingPoint(values, changes))
        .toList();
  }

  /** Whether the two are presets of one solver. */
  public boolean sharesSolverWith(StartingPoint other) {
    return values.solver().equals(other.values.solver());
  }
}
