package org.cnftune.app.tuning.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.input.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Parameter;

/** The neighbours of an ordering: with one idea more, or one less. */
final class OrderingChanges {
  /** Single ideas, the usually strongest first. The paper found that one mostly explains a gain. */
  private static final List<String> IDEAS =
      List.of(
          "-polarity walk_positive",
          "-polarity walk_negative",
          "-variable_order score -literal_occurrences 10",
          "-variable_order score_reverse -literal_occurrences 10",
          "-variable_order reverse",
          "-variable_order cohesion",
          "-variable_order cohesion_reverse",
          "-variable_order locality",
          "-variable_order locality_reverse",
          "-variable_order first_use",
          "-variable_order first_use_reverse",
          "-polarity flip",
          "-polarity majority_positive",
          "-polarity majority_negative",
          "-clause_order numbering -sort_literals numbering",
          "-clause_order numbering_inverse",
          "-clause_order own -clause_size 10",
          "-clause_order own -clause_size -10",
          "-clause_order own -clause_negative 10",
          "-clause_order direct -literal_occurrences 10",
          "-clause_order inverse -literal_occurrences 10",
          "-sort_literals on -literal_occurrences 10",
          "-sort_literals on -literal_mean_size 10",
          // Only the spaces for MaxSAT allow the rest.
          "-clause_order own -clause_hard -10",
          "-clause_order own -clause_hard 10 -clause_weight 5",
          "-clause_order own -clause_hard 10 -clause_weight -5",
          "-variable_order score -literal_weight 10",
          "-variable_order score_reverse -literal_weight 10",
          "-variable_order score -literal_hard 10",
          "-sort_literals on -literal_weight 10");

  /** The ideas that are raced one by one even where solvers' options compete for the time. */
  private static final Set<String> MAJOR =
      Set.of(
          "-polarity walk_positive",
          "-polarity flip",
          "-variable_order reverse",
          "-variable_order locality");

  private OrderingChanges() {}

  /** The single ideas. */
  static List<Change> all(SolverConfiguration base) {
    return IDEAS.stream()
        .map(
            idea ->
                new Change(base.with(Words.pairs(Words.split(idea))), MAJOR.contains(idea), true))
        .toList();
  }

  /** Whole choices go first, then all weights but the strongest, then single values. */
  static List<SolverConfiguration> simplifications(SolverConfiguration base) {
    List<SolverConfiguration> variants = new ArrayList<>();
    variants.add(base.without(name -> name.startsWith("clause_")));
    for (String choice : List.of("sort_literals", "polarity", "variable_order")) {
      variants.add(base.without(choice::equals));
    }
    // Huge pages make a winner no harder to trust, and their gain is too small to measure here.
    variants.add(
        base.without(
            name ->
                name.startsWith(Configuration.SOLVER_PREFIX) && !name.equals(Change.HUGE_PAGES)));
    for (String kind : List.of("literal_", "clause_")) {
      List<String> weights = weakestFirst(base.parameters(), kind);
      if (weights.size() > 1) {
        variants.add(base.without(weights.subList(0, weights.size() - 1)::contains));
        variants.add(base.without(weights.subList(0, weights.size() / 2)::contains));
      }
    }
    base.parameters().keySet().stream()
        .filter(name -> !name.equals(Change.HUGE_PAGES))
        .forEach(name -> variants.add(base.without(name::equals)));
    return variants;
  }

  private static List<String> weakestFirst(Map<String, String> base, String kind) {
    return Parameter.all().stream()
        .filter(Parameter::isWeight)
        .map(Parameter::name)
        .filter(name -> name.startsWith(kind) && base.containsKey(name))
        .sorted(
            Comparator.comparingDouble(
                name -> Math.abs(Double.parseDouble(base.getOrDefault(name, "0")))))
        .toList();
  }
}
