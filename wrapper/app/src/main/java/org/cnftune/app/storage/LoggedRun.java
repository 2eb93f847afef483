package org.cnftune.app.storage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;

/**
 * A finished run in a journal.
 *
 * @param run the run; its cutoff is lower than its formula's if it was capped
 * @param schedule the schedule whose script ran, if one did
 * @param formula the SHA-256 of the formula's file
 * @param host where it ran
 * @param elapsed for a search, its wall-clock seconds so far, over all of its starts
 */
public record LoggedRun(
    RunRecord run,
    @JsonUnwrapped SolverConfiguration configuration,
    Optional<Schedule> schedule,
    String formula,
    String host,
    double elapsed) {
  /** A run on this machine. */
  public static LoggedRun of(Candidate candidate, RunRecord run, String formula, double elapsed) {
    return new LoggedRun(
        run, candidate.configuration(), candidate.schedule(), formula, Machine.HOST, elapsed);
  }

  /** The runs, with each UNSAT or optimum that another's checked model refutes as a crash. */
  public static List<LoggedRun> reconciled(List<LoggedRun> runs) {
    KnownModels models = KnownModels.of(runs.stream().map(LoggedRun::run).toList());
    return runs.stream()
        .map(
            logged ->
                new LoggedRun(
                    models.markIfRefuted(logged.run),
                    logged.configuration,
                    logged.schedule,
                    logged.formula,
                    logged.host,
                    logged.elapsed))
        .toList();
  }

  /** What ran. */
  public Candidate candidate() {
    return new Candidate(run.system(), configuration, schedule);
  }
}
