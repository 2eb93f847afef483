package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.List;
import org.cnftune.ordering.maxsat.MaxSatCriterion;
import org.cnftune.ordering.paper.ClauseCriterion;
import org.cnftune.ordering.paper.Criterion;
import org.cnftune.ordering.paper.VariableCriterion;

/** The criteria by what they score, in the order in which scores add them. */
final class CriterionLists {
  static final List<Criterion> OF_CLAUSES =
      joined(ClauseCriterion.values(), MaxSatCriterion.CLAUSE_HARD, MaxSatCriterion.CLAUSE_WEIGHT);
  static final List<Criterion> OF_VARIABLES =
      joined(
          VariableCriterion.values(), MaxSatCriterion.LITERAL_HARD, MaxSatCriterion.LITERAL_WEIGHT);
  static final List<Criterion> ALL =
      joined(OF_CLAUSES.toArray(new Criterion[0]), OF_VARIABLES.toArray(new Criterion[0]));

  private CriterionLists() {}

  private static List<Criterion> joined(Criterion[] first, Criterion... more) {
    List<Criterion> all = new ArrayList<>(List.of(first));
    all.addAll(List.of(more));
    return List.copyOf(all);
  }
}
