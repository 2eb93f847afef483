package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.runs.RunRecord;

/** How good each system's MaxSAT models are, whether or not it proved an optimum. */
final class ModelCosts {
  private ModelCosts() {}

  /** The table, or nothing if no run has a cost. */
  static Optional<ReportTable> table(List<RunRecord> runs) {
    Map<String, Long> lowest = new HashMap<>();
    Map<String, List<RunRecord>> bySystem = new LinkedHashMap<>();
    for (RunRecord run : runs) {
      bySystem.computeIfAbsent(run.system(), name -> new ArrayList<>()).add(run);
      if (run.result().hasCost()) {
        lowest.merge(run.instance(), run.result().cost(), Math::min);
      }
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "system",
            "runs",
            "runs with a model",
            "runs that reached the lowest cost",
            "runs that proved it optimal"));
    bySystem.forEach((system, own) -> rows.add(cells(system, own, lowest)));
    return lowest.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ReportTable(
                "costs",
                "MaxSAT models",
                rows,
                1,
                "The lowest cost is that of the cheapest model that any run found for an instance. Only a proved optimum or UNSAT counts as solved."));
  }

  private static List<String> cells(String system, List<RunRecord> runs, Map<String, Long> lowest) {
    List<RunRecord> withModel = runs.stream().filter(run -> run.result().hasCost()).toList();
    long optima = withModel.stream().filter(RunRecord::solved).count();
    long unbeaten =
        withModel.stream()
            .filter(run -> run.result().cost() == lowest.getOrDefault(run.instance(), 0L))
            .count();
    return List.of(system, "" + runs.size(), "" + withModel.size(), "" + unbeaten, "" + optima);
  }
}
