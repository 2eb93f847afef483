package org.cnftune.app.report;

import java.util.List;
import java.util.Map;

/**
 * What a search tried.
 *
 * @param space the parameters that it could set
 * @param runs its runs on the training instances
 */
public record SearchHistory(List<Dimension> space, List<Observation> runs) {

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
}
