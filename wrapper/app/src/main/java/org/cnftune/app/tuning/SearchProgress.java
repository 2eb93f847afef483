package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.journal.LoggedRun;

/** Follows the searches' journals. */
final class SearchProgress {
  private record Use(double elapsed, double cpuSeconds, long runs) {}

  private final Plan plan;
  private final Subject subject;
  private final JournalReader<LoggedRun> runReader;
  private final JournalReader<Step> stepReader;
  private final Map<String, Use> uses = new HashMap<>();
  private final Map<Integer, Step> latest = new TreeMap<>();

  SearchProgress(Path folder, Plan plan, Subject subject) {
    this.plan = plan;
    this.subject = subject;
    runReader = LoggedRun.reader(folder, Ledger.STAGE);
    stepReader = Step.reader(folder);
  }

  /** Budget used, runs and incumbent. */
  String line() {
    for (LoggedRun logged : runReader.next()) {
      uses.merge(
          logged.run().system(),
          new Use(logged.elapsed(), logged.run().result().solverSeconds(), 1),
          (old, now) ->
              new Use(now.elapsed(), old.cpuSeconds() + now.cpuSeconds(), old.runs() + 1));
    }
    latest.putAll(Step.latest(stepReader.next()));
    double used =
        uses.values().stream()
            .mapToDouble(use -> Math.min(1, plan.used(use.elapsed(), use.cpuSeconds(), use.runs())))
            .sum();
    String incumbent =
        Step.best(latest.values())
            .map(
                best ->
                    String.format(
                        Locale.ROOT,
                        "; incumbent (%.3f s over %d runs): %s",
                        best.cost(),
                        best.runs(),
                        subject.describe(best.parameters())))
            .orElse("");
    return String.format(
        Locale.ROOT,
        "search: %.0f %% of the budget, %d runs%s",
        100 * used / plan.jobs(),
        uses.values().stream().mapToLong(Use::runs).sum(),
        incumbent);
  }
}
