package org.cnftune.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a search tried.
 *
 * @param space the parameters that it could set
 * @param runs its runs on the training instances
 * @param trajectory its incumbents
 * @param savings the effects that a race has estimated, which take the place of space and runs
 */
public record SearchHistory(
    List<Dimension> space,
    List<Observation> runs,
    List<Step> trajectory,
    Optional<List<Saving>> savings) {

  /**
   * What a change is estimated to save.
   *
   * @param change the change in words
   * @param share the share of the time
   * @param spread that share's standard deviation
   */
  public record Saving(String change, double share, double spread) {}

  /**
   * A parameter.
   *
   * @param name its name
   * @param choices its values; empty if it is numeric
   * @param low a numeric parameter's least value
   * @param high a numeric parameter's greatest value
   * @param logScale whether its range is searched on a logarithmic scale
   * @param defaultValue its value when it is not set
   */
  public record Dimension(
      String name,
      List<String> choices,
      double low,
      double high,
      boolean logScale,
      String defaultValue) {}

  /**
   * A run.
   *
   * @param parameters the configuration; an absent parameter is inactive or has its default
   * @param instance the instance's name
   * @param cost its PAR10 in seconds
   * @param capped whether it was stopped early, so that the cost is only a lower bound
   */
  public record Observation(
      Map<String, String> parameters, String instance, double cost, boolean capped) {}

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
