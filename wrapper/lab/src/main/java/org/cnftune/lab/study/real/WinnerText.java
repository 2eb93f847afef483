package org.cnftune.lab.study.real;

import java.util.Map;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.ordering.Ordering;

/** A system in few enough words for a table. */
final class WinnerText {
  private static final int OPTIONS_NAMED = 4;

  private WinnerText() {}

  static String of(Candidate winner) {
    Map<String, String> options = winner.configuration().solverOptions();
    StringBuilder words = new StringBuilder(winner.solver());
    if (options.size() > OPTIONS_NAMED) {
      words.append(" with " + options.size() + " options");
    } else {
      options.forEach((name, value) -> words.append(" " + name + "=" + value));
    }
    Ordering ordering = winner.configuration().ordering();
    return words + (ordering.equals(Ordering.ORIGINAL) ? "" : "; " + ordering.describe());
  }
}
