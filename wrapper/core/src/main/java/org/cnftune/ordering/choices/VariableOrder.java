package org.cnftune.ordering.choices;

/** The values of {@code variable_order}. */
public enum VariableOrder implements Option {
  KEEP("keep the numbers of variables"),
  REVERSE("number variables in reverse"),
  SCORE("number variables by %s"),
  SCORE_REVERSE("number variables backwards by %s"),
  FIRST_USE("number variables by first use"),
  FIRST_USE_REVERSE("number variables backwards by first use"),
  LOCALITY("number variables by locality"),
  LOCALITY_REVERSE("number variables backwards by locality"),
  COHESION("number variables by cohesion"),
  COHESION_REVERSE("number variables backwards by cohesion");

  private final String meaning;

  VariableOrder(String meaning) {
    this.meaning = meaning;
  }

  /** Whether it numbers its sequence of variables from the end. */
  public boolean backwards() {
    return switch (this) {
      case KEEP, SCORE, FIRST_USE, LOCALITY, COHESION -> false;
      case REVERSE, SCORE_REVERSE, FIRST_USE_REVERSE, LOCALITY_REVERSE, COHESION_REVERSE -> true;
    };
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
