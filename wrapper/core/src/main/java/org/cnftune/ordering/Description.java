package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cnftune.ordering.choices.ClauseOrder;
import org.cnftune.ordering.paper.Criterion;

/** Puts an ordering into words. */
final class Description {
  private static final int NAMED_CRITERIA = 3;

  private Description() {}

  static String of(Ordering ordering) {
    Map<String, String> values = ordering.parameters();
    if (values.containsKey(Ordering.SHUFFLE)) {
      return "shuffle at random";
    }
    String variables = criteria(ordering, CriterionLists.OF_VARIABLES);
    List<String> parts = new ArrayList<>();
    if (values.containsKey(Parameter.VARIABLE_ORDER)) {
      parts.add(ordering.variableOrder().meaning().replace("%s", variables));
    }
    if (values.containsKey(Parameter.POLARITY)) {
      parts.add(ordering.polarity().meaning());
    }
    if (values.containsKey(Parameter.CLAUSE_ORDER)) {
      parts.add(ordering.clauseOrder().meaning().replace("%s", variables));
    } else if (ordering.weighsClauses()) {
      parts.add(
          ClauseOrder.OWN.meaning().replace("%s", criteria(ordering, CriterionLists.OF_CLAUSES)));
    }
    if (values.containsKey(Parameter.SORT_LITERALS)) {
      parts.add(ordering.literalOrder().meaning().replace("%s", variables));
    }
    return parts.isEmpty() ? "keep the original order" : String.join(", ", parts);
  }

  private static String criteria(Ordering ordering, List<Criterion> all) {
    List<Criterion> used = heaviestFirst(ordering, all);
    if (used.size() == 1) {
      return used.get(0).meaning()
          + (ordering.weights().of(used.get(0)) < 0 ? " (lowest first)" : "");
    }
    List<String> terms = new ArrayList<>();
    for (Criterion criterion : used.subList(0, Math.min(used.size(), NAMED_CRITERIA))) {
      double weight = ordering.weights().of(criterion);
      terms.add(String.format(Locale.ROOT, "%+.1f x %s", weight, criterion.meaning()));
    }
    int others = used.size() - NAMED_CRITERIA;
    return "score ("
        + String.join(" ", terms)
        + (others > 0 ? " and " + others + " more" : "")
        + ")";
  }

  private static List<Criterion> heaviestFirst(Ordering ordering, List<Criterion> all) {
    return all.stream()
        .filter(each -> ordering.weights().of(each) != 0)
        .sorted(Comparator.comparingDouble(each -> -Math.abs(ordering.weights().of(each))))
        .toList();
  }
}
