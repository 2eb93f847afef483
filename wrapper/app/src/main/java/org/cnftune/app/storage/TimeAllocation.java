package org.cnftune.app.storage;

import java.util.List;
import java.util.Map;

/**
 * The limits of runs and stages. The pilot's are stored, so that all later stages agree on them.
 *
 * @param cutoff the highest cutoff of any formula
 * @param hardness the original's seconds on each formula that the search may use; a guess if the
 *     pilot did not solve it
 * @param searchStart the wall-clock seconds used when the pilot ended
 * @param searchSeconds the search's wall-clock budget, or 0 for no limit
 * @param testSeconds the wall-clock time that is kept for the test and the report
 * @param warnings why the time or the formulas may give no verdict, and what would
 */
public record TimeAllocation(
    double cutoff,
    Map<String, Double> hardness,
    double searchStart,
    double searchSeconds,
    double testSeconds,
    List<String> warnings) {
  /** This share of {@code --time} is part of the test's time, and is kept for the ablation. */
  public static final double ABLATION_SHARE = 0.025;

  /** The start of a warning that no longer holds once the test has finished all formulas. */
  public static final String TIGHT_TEST = "The test may not finish all formulas.";
}
