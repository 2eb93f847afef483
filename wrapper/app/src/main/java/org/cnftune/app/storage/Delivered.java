package org.cnftune.app.storage;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the schedule did against the original in the test. The manual explains each key.
 *
 * @param headStart absent, and written as null, if it is unlimited
 * @param cpuRatio on several cores, its total CPU time over the original's
 * @param evidenceSeconds the original's longest solved run
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Delivered(
    boolean adopted,
    double typicalSpeedup,
    List<Double> typicalInterval,
    double totalSpeedup,
    List<Double> totalInterval,
    @JsonInclude(JsonInclude.Include.ALWAYS) Optional<Double> headStart,
    int cores,
    Optional<Double> cpuRatio,
    double evidenceSeconds,
    List<Band> byHardness) {
  /**
   * The formulas on which the original took at least {@code from} seconds, and less than {@code
   * to}.
   */
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  public record Band(
      double from,
      double to,
      int formulas,
      Map<String, Double> solved,
      double typicalSpeedup,
      double totalSpeedup) {}
}
