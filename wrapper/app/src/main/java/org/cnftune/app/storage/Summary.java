package org.cnftune.app.storage;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The result of a search or an evaluation, for programs. The manual explains each key. Earlier
 * releases wrote fewer.
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Summary(
    Optional<Delivered> delivered,
    String verdict,
    double speedup,
    List<Double> interval,
    int instances,
    String incumbent,
    String headline,
    List<String> cautions,
    Optional<Double> cutoff,
    Optional<Integer> searchRuns,
    Optional<Double> par2Speedup,
    Optional<Double> typicalSpeedup,
    Optional<Map<String, Double>> parts,
    Optional<Map<String, Double>> solved,
    Optional<Proofs> proofs,
    Optional<String> checked,
    Optional<List<List<String>>> groups,
    Optional<List<String>> disqualified,
    Optional<Integer> testUses,
    Optional<List<Compared>> systems) {
  /** One system of an evaluation against its original. */
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  public record Compared(
      String name,
      String original,
      String verdict,
      double speedup,
      List<Double> interval,
      double typicalSpeedup,
      List<Double> typicalInterval,
      double totalSpeedup,
      List<Double> totalInterval) {}

  /**
   * The test's UNSAT answers under {@code --check-proofs}.
   *
   * @param unchecked those whose check ran out of time or memory
   */
  public record Proofs(long verified, long unchecked) {}
}
