package org.cnftune.ordering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.ordering.choices.ClauseOrder;
import org.cnftune.ordering.choices.VariableOrder;
import org.cnftune.ordering.paper.Criterion;

/** Which weights matter under which choices. The conditions of the .pcs files follow from this. */
final class Relevance {
  /** Holds when a choice has one of these values. */
  record Condition(String choice, List<String> values) {
    boolean holds(Ordering ordering) {
      return values.contains(ordering.parameters().getOrDefault(choice, ""));
    }
  }

  /** Clause weights matter only when this holds. */
  static final Condition CLAUSE_WEIGHTS = new Condition(Parameter.CLAUSE_ORDER, List.of("own"));

  /** Literal weights matter when any of these holds. */
  static final List<Condition> LITERAL_WEIGHTS =
      List.of(
          new Condition(Parameter.SORT_LITERALS, List.of("on")),
          new Condition(Parameter.CLAUSE_ORDER, List.of("direct", "inverse")),
          new Condition(Parameter.VARIABLE_ORDER, List.of("score", "score_reverse")));

  private Relevance() {}

  static Ordering effective(Ordering ordering) {
    Map<String, String> kept = new LinkedHashMap<>(ordering.parameters());
    if (ordering.clauseOrder() != ClauseOrder.OWN) {
      drop(kept, CriterionLists.OF_CLAUSES);
    }
    boolean scoresUsed = false;
    for (Condition use : LITERAL_WEIGHTS) {
      scoresUsed |= use.holds(ordering);
      if (use.holds(ordering) && !ordering.weighsVariables()) {
        kept.remove(use.choice());
      }
    }
    if (!scoresUsed) {
      drop(kept, CriterionLists.OF_VARIABLES);
    }
    if (ordering.variableOrder() == VariableOrder.SCORE_REVERSE && !ordering.weighsVariables()) {
      kept.put(Parameter.VARIABLE_ORDER, Parameter.spelling(VariableOrder.REVERSE));
    }
    return Ordering.of(kept);
  }

  private static void drop(Map<String, String> values, List<Criterion> criteria) {
    for (Criterion criterion : criteria) {
      values.remove(criterion.parameter());
    }
  }
}
