package org.cnftune.app.tuning.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.runs.RunRecord;

/**
 * How the winner did against the original, beyond PAR10.
 *
 * @param typical the geometric mean of the ratios of times, over the formulas that either solved;
 *     an unsolved run counts the cutoff
 * @param parts the factors of that speed-up that solver, options and ordering gave, in this order;
 *     none if the steps between were not run
 * @param par10WhereSolved the PAR10 speed-up on those formulas
 * @param unsolvedByBoth the number of other formulas
 */
record Gains(
    double typical,
    Map<String, Double> parts,
    double par2,
    double par10WhereSolved,
    int unsolvedByBoth,
    double solvedBefore,
    double solvedAfter) {

  private static final double RESOLUTION = 0.001;

  static Gains of(List<RunRecord> runs, TestSystems systems, boolean changed) {
    Map<String, List<RunRecord>> byInstance =
        runs.stream()
            .collect(Collectors.groupingBy(RunRecord::instance, TreeMap::new, Collectors.toList()));
    List<List<RunRecord>> all = List.copyOf(byInstance.values());
    String before = RunRecord.ORIGINAL;
    String after = TestSystems.INCUMBENT;
    List<List<RunRecord>> solved =
        all.stream()
            .filter(own -> solved(List.of(own), before) + solved(List.of(own), after) > 0)
            .toList();
    Map<String, Double> parts = new LinkedHashMap<>();
    if (systems.solverAlone().isPresent() && systems.withOptions().isPresent()) {
      String solver = systems.solverAlone().get();
      String options = systems.withOptions().get();
      parts.put("solver", typical(solved, before, solver));
      parts.put("options", typical(solved, solver, options));
      parts.put("ordering", typical(solved, options, after));
    }
    if (!changed) {
      // The two sides are the same, so a difference is noise and is owed to nothing.
      parts.replaceAll((part, factor) -> 1.0);
    }
    return new Gains(
        typical(solved, before, after),
        parts,
        par(all, before, 2) / par(all, after, 2),
        par(solved, before, 10) / par(solved, after, 10),
        all.size() - solved.size(),
        solved(all, before),
        solved(all, after));
  }

  private static double typical(
      List<List<RunRecord>> formulas, String baseline, String challenger) {
    return Math.exp(
        formulas.stream()
            .mapToDouble(
                own -> Math.log(par(List.of(own), baseline, 1) / par(List.of(own), challenger, 1)))
            .average()
            .orElse(0));
  }

  private static double par(List<List<RunRecord>> formulas, String system, int factor) {
    return Math.max(
        RESOLUTION, means(formulas, system, run -> run.par(factor)).average().orElse(0));
  }

  private static double solved(List<List<RunRecord>> formulas, String system) {
    return means(formulas, system, run -> run.solved() ? 1 : 0).sum();
  }

  /** For each formula, the mean over a system's seeds. */
  private static DoubleStream means(
      List<List<RunRecord>> formulas, String system, ToDoubleFunction<RunRecord> value) {
    return formulas.stream()
        .mapToDouble(
            own ->
                own.stream()
                    .filter(run -> run.system().equals(system))
                    .mapToDouble(value)
                    .average()
                    .orElse(0));
  }
}
