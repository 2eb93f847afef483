package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.JournalReader;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;

/** Follows the searches' journals. */
public final class SearchProgress {
  private record Use(double elapsed, double cpuSeconds, long runs) {}

  private final TuningProblem problem;
  private final JournalReader<LoggedRun> runReader;
  private final JournalReader<IncumbentRecord> stepReader;
  private final Map<String, Use> uses = new HashMap<>();
  private final Map<Integer, IncumbentRecord> latest = new TreeMap<>();

  /** Starts at their beginning. */
  public SearchProgress(Path folder, TuningProblem problem) {
    this.problem = problem;
    runReader = RunStage.SEARCH.reader(folder);
    stepReader = IncumbentRecord.reader(folder);
  }

  /** Budget used, runs and incumbent. */
  public String line() {
    for (LoggedRun logged : runReader.next()) {
      uses.merge(
          logged.run().system(),
          new Use(logged.elapsed(), logged.run().result().solverSeconds(), 1),
          (old, now) ->
              new Use(now.elapsed(), old.cpuSeconds() + now.cpuSeconds(), old.runs() + 1));
    }
    latest.putAll(IncumbentRecord.latest(stepReader.next()));
    double used =
        uses.values().stream()
            .mapToDouble(
                use -> Math.min(1, problem.used(use.elapsed(), use.cpuSeconds(), use.runs())))
            .sum();
    String incumbent =
        IncumbentRecord.best(latest.values())
            .map(
                best ->
                    String.format(
                        Locale.ROOT,
                        "; incumbent (%.3f s over %d runs): %s",
                        best.cost(),
                        best.runs(),
                        problem.target().describeBriefly(best.configuration())))
            .orElse("");
    return String.format(
        Locale.ROOT,
        "search: %.0f %% of the budget, %d runs%s",
        100 * Math.min(1, used / problem.plan().jobs()),
        uses.values().stream().mapToLong(Use::runs).sum(),
        incumbent);
  }
}
