package org.cnftune.app.tuning.ablation;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.Setting;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Parameter;

/** The configurations from the original to a winner, each with one more of the winner's parts. */
final class AblationPath {
  private AblationPath() {}

  /**
   * A part that has no effect yet, or that the space allows only with a later one, joins the next
   * step.
   */
  static List<SolverConfiguration> of(TuningProblem problem, SolverConfiguration winner) {
    TuningTarget target = problem.target();
    Set<SolverConfiguration> path =
        new LinkedHashSet<>(List.of(problem.original(), winner.defaults()));
    Set<String> taken = new HashSet<>();
    for (String name : inOrder(winner)) {
      taken.add(name);
      SolverConfiguration step = winner.without(other -> !taken.contains(other));
      if (target.allows(step) && step.equals(target.configuration(target.values(step)))) {
        path.add(step);
      }
    }
    path.add(winner);
    return List.copyOf(path);
  }

  /** What a step changes, in words. */
  static String change(TuningProblem problem, SolverConfiguration from, SolverConfiguration to) {
    Stream<String> solver =
        problem.plan().solvers().stream()
            .filter(
                each ->
                    each.specification().equals(to.solver()) && !from.solver().equals(to.solver()))
            .map(
                each ->
                    "the solver "
                        + each.label()
                        + " in place of "
                        + problem.plan().solvers().get(0).label());
    return Stream.concat(
            solver,
            inOrder(to).stream()
                .filter(name -> !from.parameters().containsKey(name))
                .map(name -> Setting.of(problem.target(), to, name).inWords()))
        .collect(Collectors.joining("; "));
  }

  /**
   * The preset, the other options, the ordering's choices, and last its weights, the strongest
   * first.
   */
  private static List<String> inOrder(SolverConfiguration winner) {
    Set<String> weights =
        Parameter.all().stream()
            .filter(Parameter::isWeight)
            .map(Parameter::name)
            .collect(Collectors.toSet());
    return winner.parameters().entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<String, String> each) ->
                        !each.getKey().equals(Configuration.SOLVER_PREFIX + SolverOption.PRESET))
                .thenComparing(each -> !each.getKey().startsWith(Configuration.SOLVER_PREFIX))
                .thenComparing(each -> weights.contains(each.getKey()))
                .thenComparingDouble(
                    each ->
                        weights.contains(each.getKey())
                            ? -Math.abs(
                                Objects.requireNonNullElse(Doubles.tryParse(each.getValue()), 0.0))
                            : 0))
        .map(Map.Entry::getKey)
        .toList();
  }
}
