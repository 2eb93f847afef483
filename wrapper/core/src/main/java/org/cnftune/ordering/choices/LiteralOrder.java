package org.cnftune.ordering.choices;

/** The values of {@code sort_literals}. */
public enum LiteralOrder implements Option {
  OFF("keep the order of literals"),
  ON("sort literals by %s"),
  NUMBERING("sort literals by their new numbers");

  private final String meaning;

  LiteralOrder(String meaning) {
    this.meaning = meaning;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
