package org.cnftune.app.tuning.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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

  static Gains of(List<RunRecord> runs, Set<RunRecord> cut, TestSystems systems, boolean changed) {
    String before = RunRecord.ORIGINAL;
    String after = TestSystems.INCUMBENT;
    RunsByFormula all = RunsByFormula.of(runs);
    RunsByFormula solved = all.solvedByEither(before, after);
    Map<String, Double> parts = new LinkedHashMap<>();
    if (systems.solverAlone().isPresent() && systems.withOptions().isPresent()) {
      String solver = systems.solverAlone().get();
      String options = systems.withOptions().get();
      // A step that was stopped early says nothing, so the options get what the other two leave.
      Set<String> unknown =
          cut.stream()
              .filter(run -> run.system().equals(solver) || run.system().equals(options))
              .map(RunRecord::instance)
              .collect(Collectors.toSet());
      RunsByFormula known =
          RunsByFormula.of(runs.stream().filter(run -> !unknown.contains(run.instance())).toList())
              .solvedByEither(before, after);
      double bySolver = (solver.equals(after) ? solved : known).meanRatio(before, solver);
      double byOrdering = (options.equals(before) ? solved : known).meanRatio(options, after);
      parts.put("solver", bySolver);
      parts.put(
          "options",
          solver.equals(options) ? 1 : solved.meanRatio(before, after) / bySolver / byOrdering);
      parts.put("ordering", byOrdering);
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
