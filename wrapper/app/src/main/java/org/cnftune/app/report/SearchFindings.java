package org.cnftune.app.report;

import java.util.List;

/**
 * What a report shows of a search itself.
 *
 * @param trajectory its incumbents
 * @param winner the single winner, in the words of the trajectory
 * @param choice a sentence on why that was chosen
 */
public record SearchFindings(
    List<Step> trajectory, String winner, String choice, Ablation ablation, SearchHistory history) {
  /**
   * A change of incumbent.
   *
   * @param search the number of the parallel search
   * @param elapsedSeconds the time since the search began
   * @param estimatedPar10 the incumbent's cost on the training runs so far, as a time
   * @param description the incumbent's parameters
   */
  public record Step(
      int search, double elapsedSeconds, double estimatedPar10, String description) {}
}
