package org.cnftune.ordering;

import java.util.Locale;

/**
 * The paper's literal criteria (i) to (viii), in the order in which a score adds them up. Its
 * "literal" is a variable: both signs share one score.
 */
enum VariableCriterion implements Criterion {
  OCCURRENCES("occurrence count"),
  MEAN_SIZE("mean clause size"),
  BINARY("occurrences in binary clauses"),
  TERNARY("occurrences in ternary clauses"),
  POSITIVE("positive occurrences"),
  NEGATIVE("negative occurrences"),
  ALL_POSITIVE("occurrences in all-positive clauses"),
  ALL_NEGATIVE("occurrences in all-negative clauses");

  private final String meaning;

  VariableCriterion(String meaning) {
    this.meaning = meaning;
  }

  double value(Occurrences counts, int variable) {
    return switch (this) {
      case OCCURRENCES -> counts.total(variable);
      case MEAN_SIZE -> (double) counts.sizeSum(variable) / Math.max(1, counts.total(variable));
      case BINARY -> counts.binary(variable);
      case TERNARY -> counts.ternary(variable);
      case POSITIVE -> counts.positive(variable);
      case NEGATIVE -> counts.negative(variable);
      case ALL_POSITIVE -> counts.allPositive(variable);
      case ALL_NEGATIVE -> counts.allNegative(variable);
    };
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
