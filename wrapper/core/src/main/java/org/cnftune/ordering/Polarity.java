package org.cnftune.ordering;

/** The values of {@code polarity}. */
enum Polarity implements Option {
  KEEP("keep signs"),
  FLIP("negate all"),
  MAJORITY_POSITIVE("make the commoner sign positive"),
  MAJORITY_NEGATIVE("make the commoner sign negative"),
  LIKELY_POSITIVE("make the likelier value true"),
  LIKELY_NEGATIVE("make the likelier value false");

  private final String meaning;

  Polarity(String meaning) {
    this.meaning = meaning;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
