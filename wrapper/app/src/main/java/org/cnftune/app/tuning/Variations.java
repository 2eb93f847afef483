package org.cnftune.app.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cnftune.app.smac.Pcs;
import org.cnftune.internal.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Parameter;

/** The neighbours of an ordering: with one idea more, or one less. */
final class Variations {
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
          "-sort_literals on -literal_mean_size 10");

  private Variations() {}

  /** The ordering with each idea added, and with each other choice of a solver option. */
  static List<Map<String, String>> singleChanges(Map<String, String> base, Pcs space) {
    List<Map<String, String>> variants = new ArrayList<>();
    IDEAS.forEach(idea -> variants.add(with(base, Words.pairs(Words.split(idea)))));
    int position = 0;
    for (Pcs.Range range : space.ranges()) {
      if (range.name().startsWith(Configuration.SOLVER_PREFIX)) {
        for (String choice : range.choices()) {
          // Spread among the others, so that a short budget meets both kinds.
          variants.add(
              Math.min(position += 2, variants.size()), with(base, Map.of(range.name(), choice)));
        }
      }
    }
    return variants;
  }

  /** Whole choices go first, then all weights but the strongest, then single values. */
  static List<Map<String, String>> simplifications(Map<String, String> base) {
    List<Map<String, String>> variants = new ArrayList<>();
    variants.add(without(base, name -> name.startsWith("clause_")));
    for (String choice : List.of("sort_literals", "polarity", "variable_order")) {
      variants.add(without(base, choice::equals));
    }
    variants.add(without(base, name -> name.startsWith(Configuration.SOLVER_PREFIX)));
    for (String kind : List.of("literal_", "clause_")) {
      List<String> weights = weakestFirst(base, kind);
      if (weights.size() > 1) {
        variants.add(without(base, weights.subList(0, weights.size() - 1)::contains));
        variants.add(without(base, weights.subList(0, weights.size() / 2)::contains));
      }
    }
    base.keySet().forEach(name -> variants.add(without(base, name::equals)));
    return variants;
  }

  static Map<String, String> without(Map<String, String> base, Predicate<String> dropped) {
    Map<String, String> variant = new TreeMap<>(base);
    variant.keySet().removeIf(dropped);
    return variant;
  }

  private static Map<String, String> with(Map<String, String> base, Map<String, String> change) {
    Map<String, String> variant = new TreeMap<>(base);
    variant.putAll(change);
    return variant;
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
