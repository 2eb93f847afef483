package org.cnftune.app.selection;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.runs.RunRecord;

/**
 * A selector's test, which is put together from its candidates' runs.
 *
 * @param runs every candidate's runs on the held-out instances, and the selector's
 * @param preSolved how many instances the pre-solver solved in all their runs
 * @param picks how often each candidate was picked for the others
 * @param seconds the mean time charged for the start, reading, the features and the prediction
 * @param units for each instance, a name that it shares with those related to it
 */
record SelectorTrial(
    List<RunRecord> runs,
    int preSolved,
    Map<String, Integer> picks,
    double seconds,
    UnaryOperator<String> units) {

  /**
   * {@code call} gives the time of {@code solve} on a formula, if its solvers get so many seconds.
   */
  static SelectorTrial of(
      Selector selector,
      List<PinnedInstance> heldOut,
      Groups related,
      List<RunRecord> runs,
      ToDoubleBiFunction<Formula, Double> call) {
    Map<String, List<RunRecord>> byInstance =
        runs.stream().collect(groupingBy(RunRecord::instance));
    List<RunRecord> table = new ArrayList<>();
    Map<String, Integer> picks = new LinkedHashMap<>();
    int preSolved = 0;
    double seconds = 0;
    for (PinnedInstance instance : heldOut) {
      Formula formula = Dimacs.reread(Path.of(instance.file()));
      String pick = selector.pick(formula).name();
      List<RunRecord> own = byInstance.getOrDefault(instance.name(), List.of());
      table.addAll(own);
      Optional<PreSolver> first = selector.preSolver(formula);
      double brief = first.map(PreSolver::seconds).orElse(0.0);
      Supplier<Double> untilAnswer = Suppliers.memoize(() -> call.applyAsDouble(formula, brief));
      Supplier<Double> untilPick = Suppliers.memoize(() -> call.applyAsDouble(formula, 0.0));
      boolean picked = false;
      List<RunRecord> ofPick = own.stream().filter(each -> each.system().equals(pick)).toList();
      for (RunRecord run : ofPick) {
        Optional<RunRecord> early =
            first.flatMap(each -> solvedBy(selector.pick(each).name(), brief, run, own));
        double extra;
        if (early.isPresent()) {
          extra = Math.max(0, untilAnswer.get() - early.get().result().seconds());
          table.add(renamed(early.get(), "pre-solved by ").charged(extra));
        } else {
          // The call has rewritten the formula, as has a run with an ordering.
          extra = Math.max(0, untilPick.get() - run.result().rewriteSeconds());
          table.add(renamed(run, "picked ").charged(brief + extra));
          picked = true;
        }
        seconds += extra / ofPick.size();
      }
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

  /** A run as the selector's. */
  private static RunRecord renamed(RunRecord run, String how) {
    String note = run.result().note();
    return new RunRecord(
        run.instance(),
        SelectorTraining.SYSTEM,
        run.seed(),
        run.cutoff(),
        run.result().withNote(how + run.system() + (note.isEmpty() ? "" : "; " + note)));
  }
}
