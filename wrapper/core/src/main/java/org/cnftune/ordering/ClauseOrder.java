package org.cnftune.ordering;

/** The values of {@code clause_order}. */
enum ClauseOrder implements Option {
  OWN("order clauses by %s"),
  DIRECT("order clauses by their variables' total %s"),
  INVERSE("order clauses inversely to their variables' total %s"),
  NUMBERING("order clauses along the new numbering"),
  NUMBERING_INVERSE("order clauses against the new numbering");

  private final String meaning;

  ClauseOrder(String meaning) {
    this.meaning = meaning;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
