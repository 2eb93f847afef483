package org.cnftune.ordering;

import java.util.Locale;

/**
 * The paper's literal criteria (i) to (viii), in the order in which a score adds them up. Its
 * "literal" is a variable: both signs share one score.
 */
enum VariableCriterion implements Criterion {
  OCCURRENCES("occurrence count", Occurrences.TOTAL),
  MEAN_SIZE("mean clause size", Occurrences.CLAUSE_SIZES),
  BINARY("occurrences in binary clauses", Occurrences.BINARY),
  TERNARY("occurrences in ternary clauses", Occurrences.TERNARY),
  POSITIVE("positive occurrences", Occurrences.POSITIVE),
  NEGATIVE("negative occurrences", Occurrences.NEGATIVE),
  ALL_POSITIVE("occurrences in all-positive clauses", Occurrences.ALL_POSITIVE),
  ALL_NEGATIVE("occurrences in all-negative clauses", Occurrences.ALL_NEGATIVE);

  private final String meaning;
  private final int count;

  VariableCriterion(String meaning, int count) {
    this.meaning = meaning;
    this.count = count;
  }

  double value(Occurrences counts, int variable) {
    double value = (double) counts.get(count, variable);
    return this == MEAN_SIZE
        ? value / Math.max(1, (int) counts.get(Occurrences.TOTAL, variable))
        : value;
  }

  @Override
  public String parameter() {
    return "literal_" + name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
