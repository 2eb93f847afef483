package org.cnftune.app.selection;

import org.cnftune.app.selection.Observations.Row;

/** The paper's three ways to call a candidate good or bad for an instance. */
final class Labels {
  private static final double PAPER_RESERVE = 5;
  private static final double PAPER_CUTOFF = 900;

  private Labels() {}

  /** The paper's b, the time set aside for classifying: the same share of a shorter cutoff. */
  static double reserve(double cutoff) {
    return PAPER_RESERVE * Math.min(1, cutoff / PAPER_CUTOFF);
  }

  /** For each instance, whether the candidate is good. Other modes get the relative labels. */
  static boolean[] of(Mode mode, Observations data, int candidate, int fallback) {
    boolean[] good = new boolean[data.size()];
    for (int i = 0; i < good.length; i++) {
      Row row = data.rows().get(i);
      double left = data.cutoff() - row.featureSeconds() - reserve(data.cutoff());
      double own = row.costs()[candidate];
      double fallbacks = row.costs()[fallback];
      good[i] =
          switch (mode) {
            case GLOBAL -> own < left;
            case COMPLEMENT -> own < left && (candidate == fallback || fallbacks >= left);
            case RELATIVE, COST, TYPICAL, AUTO -> own < Math.min(left, fallbacks);
          };
    }
    return good;
  }
}
