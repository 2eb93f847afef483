package org.cnftune.app.tuning.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.runs.RunStore;
import org.cnftune.app.script.ScriptNote;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;

/**
 * The test's table, from the runs that were made.
 *
 * @param runs a run of every system on each finished formula
 * @param unfinished the number of formulas on which the time ran out before either the original or
 *     the schedule answered
 * @param cut the runs of other systems that were stopped early, and count as timeouts
 */
public record TestTable(List<RunRecord> runs, int unfinished, Set<RunRecord> cut) {
  /**
   * The schedule's run stands for the single winner's if the members before that took at most this
   * share of it.
   */
  private static final double EARLIER_SHARE = 0.2;

  private static final String CUT = " to keep to --time";

  /** Whether a run of the table was stopped early, and so counts as a timeout. */
  public static boolean wasCut(RunRecord run) {
    return run.result().note().endsWith(CUT);
  }

  static TestTable of(RunStore store, List<InstanceSeed> pairs, TestSystems systems, Cost cost) {
    List<RunRecord> runs = new ArrayList<>();
    Set<RunRecord> cut = new HashSet<>();
    double longest =
        pairs.stream()
            .flatMap(pair -> decisive(store, pair, systems, cost).stream())
            .filter(RunRecord::solved)
            .mapToDouble(run -> run.par(1))
            .max()
            .orElse(0);
    for (InstanceSeed pair : pairs) {
      List<RunRecord> row = new ArrayList<>(decisive(store, pair, systems, cost));
      // A tie says nothing if it comes from a limit that other formulas have needed more than.
      if (row.stream().allMatch(run -> cost.capped(run) && run.cutoff() < longest)) {
        continue;
      }
      double cutoff = row.get(0).cutoff();
      for (Candidate other : systems.others()) {
        standIn(systems, other, row.get(1))
            .or(() -> store.row(pair, List.of(other)).stream().findFirst())
            .ifPresent(
                run -> {
                  if (run.result().status() == RunStatus.TIMEOUT && run.cutoff() < cutoff) {
                    row.add(
                        new RunRecord(
                            run.instance(),
                            run.system(),
                            run.seed(),
                            cutoff,
                            run.result()
                                .withNote("stopped at " + Seconds.text(run.cutoff()) + CUT)));
                    cut.add(row.get(row.size() - 1));
                  } else {
                    row.add(run.under(cutoff));
                  }
                });
      }
      if (row.size() == systems.all().size()) {
        runs.addAll(row);
      }
    }
    runs.sort(Comparator.comparing(RunRecord::instance));
    cut.retainAll(new HashSet<>(runs));
    return new TestTable(runs, pairs.size() - runs.size() / systems.all().size(), cut);
  }

  /** The two share the lowest limit at which one of them was stopped. */
  static List<RunRecord> decisive(
      RunStore store, InstanceSeed pair, TestSystems systems, Cost cost) {
    List<RunRecord> row = store.row(pair, systems.decisive());
    double cutoff =
        row.stream()
            .filter(cost::capped)
            .mapToDouble(RunRecord::cutoff)
            .min()
            .orElse(cost.cutoffs().applyAsDouble(pair.instance().name()));
    return row.stream().map(run -> run.under(cutoff)).toList();
  }

  /**
   * Where the single winner gave the schedule's answer, it need not run again. It is charged the
   * whole run.
   */
  static Optional<RunRecord> standIn(TestSystems systems, Candidate system, RunRecord delivered) {
    List<Schedule.Member> tuned = systems.schedule().tuned();
    double earlier =
        tuned.stream()
            .limit(Math.max(0, tuned.size() - 1))
            .mapToDouble(Schedule.Member::seconds)
            .sum();
    return system.name().equals(TestSystems.INCUMBENT)
            && systems.schedule().lanes().size() == 1
            && ScriptNote.isAnsweredBy(delivered.result(), tuned.size())
            && earlier <= EARLIER_SHARE * delivered.result().seconds()
        ? Optional.of(
            new RunRecord(
                delivered.instance(),
                system.name(),
                delivered.seed(),
                delivered.cutoff(),
                delivered.result().withNote("the run of " + TestSystems.DELIVERED)))
        : Optional.empty();
  }
}
