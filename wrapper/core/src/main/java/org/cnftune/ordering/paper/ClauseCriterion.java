package org.cnftune.ordering.paper;

import java.util.Locale;
import org.cnftune.formula.Formula;

/** The paper's clause criteria (1) to (7), in the order in which a score adds them up. */
public enum ClauseCriterion implements Criterion {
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

  /** Its value for a clause with this many literals, and this many negative ones. */
  public int value(int size, int negatives) {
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

  /**
   * Counts a clause's negative literals. Sizes 2 and 3 share one path, without a loop or branch.
   */
  public static int negatives(Formula formula, int start, int end) {
    int size = end - start;
    if (size >> 1 == 1) {
      int third = size & 1 & (formula.literal(end - 1) >>> 31);
      return (formula.literal(start) >>> 31) + (formula.literal(start + 1) >>> 31) + third;
    }
    int negatives = 0;
    for (int i = start; i < end; i++) {
      negatives += formula.literal(i) >>> 31;
    }
    return negatives;
  }

  @Override
  public String parameter() {
    return "clause_" + name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String meaning() {
    return meaning;
  }

  /** Its number in the paper. */
  @SuppressWarnings("EnumOrdinal") // The constants stand in the paper's order.
  public String number() {
    return Integer.toString(ordinal() + 1);
  }
}
