package org.cnftune.app.tuning.space;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.smac.Pcs;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Parameter;

/**
 * Converts between a configuration and the values of a space. A configuration calls an option
 * {@code solver_NAME}. A space over several solvers calls it {@code LABEL.NAME}, because solvers
 * share names. An option at its default is left out.
 */
final class ParameterNames {
  private final List<SolverChoice> solvers;
  private final Map<String, Pcs.Range> ranges;

  ParameterNames(Pcs space, List<SolverChoice> solvers) {
    this.solvers = solvers;
    ranges = Maps.uniqueIndex(space.ranges(), Pcs.Range::name);
  }

  SolverChoice solverOf(SolverConfiguration configuration) {
    return first(each -> each.specification().equals(configuration.solver()));
  }

  SolverConfiguration configuration(Map<String, String> values) {
    SolverChoice solver = first(each -> each.label().equals(values.get(SolverChoice.PARAMETER)));
    String prefix = solver.prefixAmong(solvers);
    Map<String, String> stated = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (!name.startsWith(prefix)) {
            stated.put(name, value);
          } else if (!value.equals(defaultOf(name, ""))) {
            stated.put(Configuration.SOLVER_PREFIX + name.substring(prefix.length()), value);
          }
        });
    stated.remove(SolverChoice.PARAMETER);
    Configuration all = Configuration.of(stated);
    return solver
        .defaults()
        .with(new Configuration(all.ordering().effective(), all.solverOptions()).parameters());
  }

  /** A user's space may have other defaults than the original order. */
  Map<String, String> values(SolverConfiguration configuration) {
    SolverChoice solver = solverOf(configuration);
    Map<String, String> values = new HashMap<>();
    configuration
        .parameters()
        .forEach(
            (name, value) ->
                values.put(
                    name.startsWith(Configuration.SOLVER_PREFIX)
                        ? solver.prefixAmong(solvers)
                            + name.substring(Configuration.SOLVER_PREFIX.length())
                        : name,
                    value));
    if (!solver.equals(solvers.get(0))) {
      values.put(SolverChoice.PARAMETER, solver.label());
    }
    for (Parameter parameter : Parameter.all()) {
      if (!defaultOf(parameter.name(), parameter.defaultValue()).equals(parameter.defaultValue())) {
        values.putIfAbsent(parameter.name(), parameter.defaultValue());
      }
    }
    return values;
  }

  /** The configuration without what has no effect. */
  SolverConfiguration normal(SolverConfiguration configuration) {
    return configuration(values(configuration));
  }

  /** A solver's part of the space, by its own names. */
  Map<String, Pcs.Range> options(SolverChoice solver) {
    String prefix = solver.prefixAmong(solvers);
    Map<String, Pcs.Range> options = new LinkedHashMap<>();
    Maps.filterKeys(ranges, name -> name.startsWith(prefix))
        .forEach((name, range) -> options.put(name.substring(prefix.length()), range));
    return options;
  }

  private String defaultOf(String name, String otherwise) {
    Pcs.Range range = ranges.get(name);
    return range == null ? otherwise : range.standard();
  }

  private SolverChoice first(Predicate<SolverChoice> wanted) {
    return solvers.stream().filter(wanted).findFirst().orElse(solvers.get(0));
  }
}
