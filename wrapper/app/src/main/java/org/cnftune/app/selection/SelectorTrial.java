package org.cnftune.app.selection;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.process.ThreadClock;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Runner;

/**
 * A selector's test, which is put together from its candidates' runs.
 *
 * @param runs every candidate's runs on the held-out instances, and the selector's
 * @param preSolved how many instances the pre-solver solved in all their runs
 * @param picks how often each candidate was picked for the others
 * @param seconds the mean time charged for the start, the features and the prediction
 * @param units for each instance, a name that it shares with those related to it
 */
record SelectorTrial(
    List<RunRecord> runs,
    int preSolved,
    Map<String, Integer> picks,
    double seconds,
    UnaryOperator<String> units) {

  /** The selector pays {@code start} for starting Java and loading itself. */
  static SelectorTrial of(
      Selector selector,
      List<PinnedInstance> heldOut,
      Groups related,
      List<RunRecord> runs,
      double start) {
    Map<String, List<RunRecord>> byInstance =
        runs.stream().collect(groupingBy(RunRecord::instance));
    List<RunRecord> table = new ArrayList<>();
    Map<String, Integer> picks = new LinkedHashMap<>();
    int preSolved = 0;
    double seconds = 0;
    for (PinnedInstance instance : heldOut) {
      double reading = Runner.readingSeconds(instance.instance());
      Formula formula = Dimacs.reread(Path.of(instance.file()));
      ThreadClock clock = new ThreadClock();
      String pick = selector.pick(formula).name();
      double picking = clock.seconds();
      List<RunRecord> own = byInstance.getOrDefault(instance.name(), List.of());
      table.addAll(own);
      Optional<PreSolver> first = selector.preSolver(formula);
      boolean picked = false;
      for (RunRecord run : own.stream().filter(each -> each.system().equals(pick)).toList()) {
        Optional<RunRecord> early =
            first.flatMap(
                brief -> solvedBy(selector.pick(brief).name(), brief.seconds(), run, own));
        double lost = first.map(PreSolver::seconds).orElse(0.0);
        table.add(
            early
                .map(solved -> charged(solved, "pre-solved by ", reading, start))
                .orElseGet(() -> charged(run, "picked ", reading, start + lost + picking)));
        picked |= early.isEmpty();
      }
      seconds += start + (picked ? picking : 0);
      if (picked) {
        picks.merge(pick, 1, Integer::sum);
      } else {
        preSolved++;
      }
    }
    return new SelectorTrial(
        table, preSolved, picks, seconds / heldOut.size(), related.units(heldOut));
  }

  /** A system's run with the seed of another, if it was solved within a limit. */
  private static Optional<RunRecord> solvedBy(
      String system, double limit, RunRecord like, List<RunRecord> runs) {
    return runs.stream()
        .filter(run -> run.system().equals(system) && run.seed() == like.seed())
        .filter(run -> run.solved() && run.result().seconds() <= limit)
        .findFirst();
  }

  /** A run as the selector's. One that rewrote the formula has paid for reading it. */
  private static RunRecord charged(RunRecord run, String how, double reading, double before) {
    String note = run.result().note();
    return new RunRecord(
            run.instance(),
            SelectorTraining.SYSTEM,
            run.seed(),
            run.cutoff(),
            run.result().withNote(how + run.system() + (note.isEmpty() ? "" : "; " + note)))
        .charged(before + (run.result().rewriteSeconds() > 0 ? 0 : reading));
  }
}
