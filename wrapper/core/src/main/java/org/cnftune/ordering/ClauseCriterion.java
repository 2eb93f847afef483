package org.cnftune.ordering;

import java.util.Locale;

/** The paper's clause criteria (1) to (7), in the order in which a score adds them up. */
enum ClauseCriterion implements Criterion {
  SIZE("number of literals"),
  BINARY("being binary"),
  TERNARY("being ternary"),
  POSITIVE("positive literals"),
  NEGATIVE("negative literals"),
  BINARY_NEGATIVE("being binary and all negative"),
  ONE_NEGATIVE("having exactly one negative literal");

  private final String meaning;

  ClauseCriterion(String meaning) {
    this.meaning = meaning;
  }

  int value(int size, int negatives) {
    return switch (this) {
      case SIZE -> size;
      case BINARY -> size == 2 ? 1 : 0;
      case TERNARY -> size == 3 ? 1 : 0;
      case POSITIVE -> size - negatives;
      case NEGATIVE -> negatives;
      case BINARY_NEGATIVE -> size == 2 && negatives == 2 ? 1 : 0;
      case ONE_NEGATIVE -> negatives == 1 ? 1 : 0;
    };
  }

  @Override
  public String parameter() {
    return "clause_" + name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
