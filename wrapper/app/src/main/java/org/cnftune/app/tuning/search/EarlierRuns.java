package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Machine;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.runs.RunRecord;

/** Copies the runs that still apply from the search that a plan goes on from. */
public final class EarlierRuns {
  private EarlierRuns() {}

  /**
   * A run applies if its solver's version, its formula and its machine are the same, and the
   * formula is outside the test.
   */
  public static void copy(Path folder, Plan plan, Earlier earlier) {
    Path source = Path.of(earlier.folder());
    if (!RunStage.PILOT.runs(folder).isEmpty()
        || !RunStage.EARLIER.runs(folder).isEmpty()
        || !OutputFolder.hasPlan(source)
        || Plan.in(source).runs().checkProofs() != plan.runs().checkProofs()) {
      return;
    }
    int copied =
        copy(source, List.of(RunStage.PILOT), folder, RunStage.PILOT, plan)
            + copy(
                source,
                List.of(RunStage.EARLIER, RunStage.SEARCH, RunStage.VALIDATION),
                folder,
                RunStage.EARLIER,
                plan);
    System.err.println("going on from " + source + ", of whose runs " + copied + " still apply");
  }

  private static int copy(
      Path source, List<RunStage> stages, Path folder, RunStage into, Plan plan) {
    Map<String, String> names =
        plan.split().outsideTest().stream()
            .collect(
                Collectors.toMap(
                    PinnedInstance::sha256, PinnedInstance::name, (one, other) -> one));
    Set<SolverConfiguration> solvers =
        plan.solvers().stream().map(SolverChoice::defaults).collect(Collectors.toSet());
    TuningTarget target = TuningTarget.of(plan);
    List<LoggedRun> runs =
        stages.stream()
            .flatMap(stage -> stage.runs(source).stream())
            .filter(
                logged ->
                    names.containsKey(logged.formula())
                        && logged.host().equals(Machine.HOST)
                        && solvers.contains(logged.configuration().defaults())
                        && target.allows(logged.configuration()))
            .filter(
                logged -> into != RunStage.PILOT || logged.configuration().equals(plan.original()))
            .toList();
    try (Journal<LoggedRun> journal = into.journal(folder, 0)) {
      for (LoggedRun logged : runs) {
        RunRecord run = logged.run();
        String system = into == RunStage.PILOT ? run.system() : into.label();
        journal.append(
            LoggedRun.of(
                logged.candidate(),
                new RunRecord(
                    names.getOrDefault(logged.formula(), ""),
                    system,
                    run.seed(),
                    run.cutoff(),
                    run.result()),
                logged.formula(),
                0));
      }
    }
    return runs.size();
  }
}
