package org.cnftune.ordering.maxsat;

import java.util.Locale;
import org.cnftune.ordering.paper.Criterion;

/** The criteria of MaxSAT formulas. A score adds them after the paper's, in this order. */
public enum MaxSatCriterion implements Criterion {
  CLAUSE_HARD("being hard"),
  CLAUSE_WEIGHT("soft weight"),
  LITERAL_HARD("occurrences in hard clauses"),
  LITERAL_WEIGHT("weight in soft clauses");

  private final String meaning;

  MaxSatCriterion(String meaning) {
    this.meaning = meaning;
  }

  @Override
  public String parameter() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
