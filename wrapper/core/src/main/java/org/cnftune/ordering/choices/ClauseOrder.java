package org.cnftune.ordering.choices;

/** The values of {@code clause_order}. */
public enum ClauseOrder implements Option {
  OWN("order clauses by %s"),
  DIRECT("order clauses by their variables' total %s"),
  INVERSE("order clauses inversely to their variables' total %s"),
  NUMBERING("order clauses along the new numbering"),
  NUMBERING_INVERSE("order clauses against the new numbering");

  private final String meaning;

  ClauseOrder(String meaning) {
    this.meaning = meaning;
  }

  public boolean followsNumbering() {
    return this == NUMBERING || this == NUMBERING_INVERSE;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
