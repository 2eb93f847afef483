package org.cnftune.ordering.paper;

import java.util.List;
import java.util.Locale;

/**
 * The paper's literal criteria (i) to (viii), in the order in which a score adds them up. Its
 * "literal" is a variable: both signs share one score.
 */
public enum VariableCriterion implements Criterion {
  OCCURRENCES("occurrence count", OccurrenceCounts.TOTAL),
  MEAN_SIZE("mean clause size", OccurrenceCounts.CLAUSE_SIZES),
  BINARY("occurrences in binary clauses", OccurrenceCounts.BINARY),
  TERNARY("occurrences in ternary clauses", OccurrenceCounts.TERNARY),
  POSITIVE("positive occurrences", OccurrenceCounts.POSITIVE),
  NEGATIVE("negative occurrences", OccurrenceCounts.NEGATIVE),
  ALL_POSITIVE("occurrences in all-positive clauses", OccurrenceCounts.ALL_POSITIVE),
  ALL_NEGATIVE("occurrences in all-negative clauses", OccurrenceCounts.ALL_NEGATIVE);

  private final String meaning;
  private final int count;

  VariableCriterion(String meaning, int count) {
    this.meaning = meaning;
    this.count = count;
  }

  /** Its value for a variable. */
  public double value(OccurrenceCounts counts, int variable) {
    double value = (double) counts.get(count, variable);
    return this == MEAN_SIZE
        ? value / Math.max(1, (int) counts.get(OccurrenceCounts.TOTAL, variable))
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

  /** Its number in the paper. */
  @SuppressWarnings("EnumOrdinal") // The constants stand in the paper's order.
  public String number() {
    return List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii").get(ordinal());
  }
}
