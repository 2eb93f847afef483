package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.report.SearchHistory;
import org.cnftune.app.scenario.Duration;
import org.cnftune.internal.Json;
import org.cnftune.internal.Words;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Comparison;
import org.cnftune.score.Scores;
import org.cnftune.score.Verdict;

/** What a tuning run leaves for the user: orderings, runs, summary and report. */
record Outputs(
    Path folder, Plan plan, Subject subject, Conclusion conclusion, List<RunRecord> runs) {
  static final String INCUMBENT_FILE = "incumbent.json";
  static final String SUMMARY_FILE = "summary.json";
  private static final String ORDERING_FILE = "ordering.json";

  static void writeIncumbentSoFar(
      Path folder, Plan plan, Subject subject, Map<String, String> best) {
    Map<String, Object> provenance = provenance(folder, plan);
    provenance.put("verdict", "untested");
    subject.write(folder.resolve(INCUMBENT_FILE), best, provenance);
  }

  /** The summary comes last, because it marks the run as finished. */
  void writeAll() {
    Comparison comparison = conclusion.comparison();
    List<Double> interval = List.of(comparison.low(), comparison.high());
    Map<String, Object> provenance = provenance(folder, plan);
    provenance.put("verdict", conclusion.verdict().label());
    provenance.put("incumbent_speedup", comparison.speedup());
    provenance.put("incumbent_interval", interval);
    subject.write(folder.resolve(INCUMBENT_FILE), conclusion.winner(), provenance);
    subject.write(folder.resolve(ORDERING_FILE), conclusion.recommended(), provenance);
    RunTable.write(folder.resolve("runs.csv"), runs);
    writeReport();
    Summary summary =
        new Summary(
            conclusion.verdict().label(),
            comparison.speedup(),
            interval,
            comparison.instances(),
            subject.describe(conclusion.winner()),
            conclusion.headline(),
            conclusion.cautions());
    Json.write(folder.resolve(SUMMARY_FILE), Json.versioned(Summary.FORMAT, summary));
  }

  Path writeReport() {
    Map<String, String> facts = new LinkedHashMap<>();
    provenance(folder, plan)
        .forEach((name, value) -> facts.put(name.replace('_', ' '), value.toString()));
    Path file = folder.resolve("report.html");
    Report.write(
        new ReportContent(
            conclusion.headline(),
            applyCommand(),
            conclusion.cautions(),
            runs,
            RunRecord.ORIGINAL,
            List.of(Tuning.INCUMBENT),
            Optional.of(history()),
            facts),
        file);
    return file;
  }

  String text() {
    StringBuilder text = new StringBuilder(Scores.of(runs).table().stripTrailing());
    text.append("\n\n").append(conclusion.headline()).append('\n');
    conclusion.cautions().forEach(caution -> text.append("Note: ").append(caution).append('\n'));
    if (conclusion.verdict() == Verdict.FASTER && !applyCommand().isEmpty()) {
      text.append("Apply:  ").append(applyCommand()).append('\n');
    }
    return text.append("Report: ").append(folder.resolve("report.html")).append('\n').toString();
  }

  private String applyCommand() {
    return subject instanceof OrderingSubject
        ? "cnftune solve FORMULA.cnf --ordering " + Words.quote(folder.resolve(ORDERING_FILE))
        : "";
  }

  private static Map<String, Object> provenance(Path folder, Plan plan) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("solver", plan.solver());
    facts.put("solver_version", plan.solverVersion());
    facts.put("space", plan.space());
    facts.put(
        "instances",
        "%d training, %d validation and %d test, such as %s"
            .formatted(
                plan.training().size(),
                plan.validation().size(),
                plan.test().size(),
                plan.training().get(0).name()));
    facts.put("cutoff_seconds", plan.cutoff());
    facts.put("budget", budget(plan));
    facts.put("searches", plan.jobs());
    facts.put("seed", plan.seed());
    facts.putAll(OutputFolder.provenance(folder));
    return facts;
  }

  private static String budget(Plan plan) {
    String limits =
        (plan.budget() > 0 ? " or " + Duration.text(plan.budget()) : "")
            + (plan.cpuBudget() > 0
                ? " or " + Duration.text(plan.cpuBudget()) + " of CPU time"
                : "")
            + (plan.runBudget() > 0
                ? String.format(Locale.ROOT, " or %d runs", plan.runBudget())
                : "");
    return limits.substring(" or ".length());
  }

  private SearchHistory history() {
    return new SearchHistory(
        subject.space().ranges().stream()
            .map(
                r ->
                    new SearchHistory.Dimension(
                        r.name(), r.choices(), r.low(), r.high(), r.logScale(), r.standard()))
            .toList(),
        LoggedRun.reconciled(LoggedRun.reader(folder, Ledger.STAGE).next()).stream()
            .map(this::observation)
            .toList(),
        Step.reader(folder).next().stream()
            .filter(step -> step.runs() > 0)
            .map(
                step ->
                    new SearchHistory.Step(
                        step.search(),
                        step.elapsed(),
                        step.cost(),
                        subject.describe(step.parameters())))
            .toList());
  }

  private SearchHistory.Observation observation(LoggedRun logged) {
    RunRecord run = logged.run();
    boolean capped = run.result().status() == RunStatus.TIMEOUT && run.cutoff() < plan.cutoff();
    double unsolved = capped ? run.cutoff() : 10 * plan.cutoff();
    double cost = run.result().status().answered() ? run.result().solverSeconds() : unsolved;
    return new SearchHistory.Observation(
        subject.values(logged.parameters()), run.instance(), cost, capped);
  }
}
