package org.cnftune.app.journal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Runner;

/**
 * A finished run in a journal.
 *
 * @param run the run; its cutoff is lower than the experiment's if it was capped
 * @param parameters the configuration that ran
 * @param host where it ran
 * @param elapsed for a search, its wall-clock seconds so far, over all of its starts
 */
public record LoggedRun(
    RunRecord run, Map<String, String> parameters, String host, double elapsed) {
  /** Follows the journals {@code STAGE-N.jsonl} of an output folder. */
  public static JournalReader<LoggedRun> reader(Path folder, String stage) {
    return new JournalReader<>(OutputFolder.journals(folder), stage + "-*.jsonl", LoggedRun.class);
  }

  /** Opens one worker's journal of a stage. */
  public static Journal<LoggedRun> journal(Path folder, String stage, int worker) {
    return Journal.open(OutputFolder.journals(folder).resolve(stage + "-" + worker + ".jsonl"));
  }

  /** The runs, with each UNSAT that another's checked model refutes turned into a crash. */
  public static List<LoggedRun> reconciled(List<LoggedRun> runs) {
    Set<String> satisfiable =
        runs.stream()
            .filter(logged -> logged.run().result().checked())
            .map(logged -> logged.run().instance())
            .collect(Collectors.toSet());
    return runs.stream()
        .map(logged -> satisfiable.contains(logged.run().instance()) ? logged.heldToSat() : logged)
        .toList();
  }

  /** This run, or a crash if it answered UNSAT. */
  public LoggedRun heldToSat() {
    RunResult held = Runner.heldTo(Optional.of(RunStatus.SAT), run.result());
    return new LoggedRun(
        new RunRecord(run.instance(), run.system(), run.seed(), run.cutoff(), held),
        parameters,
        host,
        elapsed);
  }
}
