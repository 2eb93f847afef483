package org.cnftune.app.tuning.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.RunsByFormula;

/**
 * How the winner did against the original, beyond PAR10.
 *
 * @param typical the geometric mean of the ratios of times, over the formulas that either solved;
 *     an unsolved run counts the cutoff
 * @param parts the factors of that speed-up that solver, options and ordering gave, in this order;
 *     none if the steps between were not run
 * @param unsolvedByBoth the number of other formulas
 */
record Gains(
    double typical,
    Map<String, Double> parts,
    double par2,
    int unsolvedByBoth,
    double solvedBefore,
    double solvedAfter) {

  static Gains of(List<RunRecord> runs, TestSystems systems, boolean changed) {
    String before = RunRecord.ORIGINAL;
    String after = TestSystems.INCUMBENT;
    RunsByFormula all = RunsByFormula.of(runs);
    RunsByFormula solved = all.solvedByEither(before, after);
    Map<String, Double> parts = new LinkedHashMap<>();
    if (systems.solverAlone().isPresent() && systems.withOptions().isPresent()) {
      String solver = systems.solverAlone().get();
      String options = systems.withOptions().get();
      parts.put("solver", solved.meanRatio(before, solver));
      parts.put("options", solved.meanRatio(solver, options));
      parts.put("ordering", solved.meanRatio(options, after));
    }
    if (!changed) {
      // The two sides are the same, so a difference is noise and is owed to nothing.
      parts.replaceAll((part, factor) -> 1.0);
    }
    return new Gains(
        solved.meanRatio(before, after),
        parts,
        all.parSpeedup(before, after, 2),
        all.size() - solved.size(),
        all.solved(before),
        all.solved(after));
  }
}
