package org.cnftune.lab.study;

import java.util.Locale;
import org.cnftune.ordering.Space;

/** The searches made for a pair. */
enum Column {
  FULL(Space.FULL),
  PAPER(Space.PAPER),
  /** Only where the full space's winner uses the local search, to show what is left without. */
  STRUCTURAL(Space.STRUCTURAL),
  /** The full space and the solver's options. */
  OPTIONS(Space.FULL);

  final Space space;

  Column(Space space) {
    this.space = space;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
