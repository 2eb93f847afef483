package org.cnftune.ordering.choices;

/** The values of {@code polarity}. */
public enum Polarity implements Option {
  KEEP("keep signs"),
  FLIP("negate all"),
  MAJORITY_POSITIVE("make the commoner sign positive"),
  MAJORITY_NEGATIVE("make the commoner sign negative"),
  WALK_POSITIVE("make a short local search's values true"),
  WALK_NEGATIVE("make a short local search's values false");

  private final String meaning;

  Polarity(String meaning) {
    this.meaning = meaning;
  }

  public boolean usesLocalSearch() {
    return this == WALK_POSITIVE || this == WALK_NEGATIVE;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
