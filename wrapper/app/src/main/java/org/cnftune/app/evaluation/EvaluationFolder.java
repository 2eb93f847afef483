package org.cnftune.app.evaluation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.formula.FormulaKind;
import org.cnftune.internal.Json;
import org.cnftune.internal.Words;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Comparison;
import org.cnftune.score.Scores;
import org.cnftune.score.Verdict;

/** An evaluation in its output folder: its tasks for a cluster, and what it found. */
public final class EvaluationFolder implements Experiment {
  private static final String RUNS = "runs";
  private static final String SCORES = "scores";
  private static final int FORMAT = 1;

  /** Among how many tasks the latest submission divided the runs. */
  record Division(int tasks) {}

  /** An ordering against the original order with the same solver. */
  private record Finding(Candidate candidate, Comparison comparison) {
    String sentence() {
      return String.format(
          Locale.ROOT,
          "%s: %s, PAR10 speed-up %.2f x (95 %% interval %.2f to %.2f) over the original order.",
          candidate.name(),
          comparison.verdict().label(),
          comparison.speedup(),
          comparison.low(),
          comparison.high());
    }
  }

  private final Path folder;
  private final Evaluation evaluation;

  /** The evaluation in a folder. */
  public EvaluationFolder(Path folder) {
    this.folder = folder;
    evaluation = Evaluation.in(folder);
  }

  /** Divides the runs among at most this many tasks. */
  public void divide(int tasks) {
    int pairs = evaluation.size() / evaluation.candidates().size();
    Json.write(divisionFile(), Json.versioned(FORMAT, new Division(Math.min(tasks, pairs))));
  }

  @Override
  public List<Stage> openStages() {
    Stage scores = new Stage(SCORES, List.of(0));
    if (evaluation.finished(folder).size() < evaluation.size()) {
      return List.of(new Stage(RUNS, IntStream.range(0, tasks()).boxed().toList()), scores);
    }
    return Files.exists(folder.resolve("report.html")) ? List.of() : List.of(scores);
  }

  @Override
  public void work(String stage, int task) {
    switch (stage) {
      case RUNS -> evaluation.work(folder, task, tasks());
      case SCORES -> System.out.print(conclude());
      default -> throw Experiment.unknown(stage);
    }
  }

  @Override
  public String status() {
    int done = evaluation.finished(folder).size();
    return "%s: %d of %d runs"
        .formatted(done == evaluation.size() ? "finished" : "evaluation", done, evaluation.size());
  }

  /** Writes the runs and the report, and returns the scores and findings for the user. */
  public String conclude() {
    List<RunRecord> runs = evaluation.finish(folder);
    List<Finding> findings = findings(runs);
    StringBuilder text = new StringBuilder(Scores.of(runs).table().stripTrailing()).append("\n\n");
    findings.forEach(finding -> text.append(finding.sentence()).append('\n'));
    Stream.concat(cautions(findings).stream(), Scores.of(runs).cautions().stream())
        .distinct()
        .forEach(caution -> text.append("Note: ").append(caution).append('\n'));
    return text.append("Report: ").append(report(runs, findings)).append('\n').toString();
  }

  @Override
  public Path report() {
    List<RunRecord> runs = evaluation.finish(folder);
    return report(runs, findings(runs));
  }

  private Path report(List<RunRecord> runs, List<Finding> findings) {
    Optional<Finding> best =
        findings.stream().max((a, b) -> Double.compare(a.comparison().low(), b.comparison().low()));
    Map<String, String> facts = new LinkedHashMap<>();
    for (Candidate candidate : evaluation.candidates()) {
      String solver =
          candidate.solver() + ", version " + evaluation.versions().get(candidate.solver());
      facts.put("system " + candidate.name(), solver + ": " + candidate.configuration().describe());
    }
    facts.put("cutoff seconds", Double.toString(evaluation.cutoff()));
    facts.put("seed", Long.toString(evaluation.seed()));
    facts.putAll(OutputFolder.provenance(folder));
    Candidate baseline =
        best.map(finding -> original(finding.candidate())).orElse(evaluation.candidates().get(0));
    Path file = folder.resolve("report.html");
    Report.write(
        new ReportContent(
            best.map(Finding::sentence)
                .orElse(Scores.of(runs).singleBest().name() + " has the lowest PAR10."),
            best.filter(finding -> finding.comparison().verdict() == Verdict.FASTER)
                .map(this::command)
                .orElse(""),
            cautions(findings),
            runs,
            baseline.name(),
            evaluation.candidates().stream()
                .filter(each -> !each.equals(baseline))
                .map(Candidate::name)
                .toList(),
            Optional.empty(),
            facts),
        file);
    return file;
  }

  private List<Finding> findings(List<RunRecord> runs) {
    return evaluation.candidates().stream()
        .filter(candidate -> !candidate.equals(original(candidate)))
        .map(each -> new Finding(each, Comparison.of(runs, original(each).name(), each.name())))
        .toList();
  }

  /** Each solver's first candidate is its original order. */
  private Candidate original(Candidate candidate) {
    return evaluation.candidates().stream()
        .filter(each -> each.solver().equals(candidate.solver()))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> cautions(List<Finding> findings) {
    List<String> cautions = new ArrayList<>();
    findings.stream()
        .flatMap(finding -> finding.comparison().cautions().stream())
        .distinct()
        .forEach(cautions::add);
    if (findings.size() > 1) {
      cautions.add(
          "Each interval holds on its own: among "
              + findings.size()
              + " comparisons, the best may be so by luck.");
    }
    return cautions;
  }

  private String command(Finding finding) {
    String suffix = FormulaKind.ofName(evaluation.instances().get(0).file()).suffix();
    StringBuilder command = new StringBuilder("cnftune solve FORMULA" + suffix + " --solver ");
    command.append(Words.quote(finding.candidate().solver()));
    finding
        .candidate()
        .parameters()
        .forEach(
            (name, value) -> command.append(" --set ").append(Words.quote(name + "=" + value)));
    return command.toString();
  }

  private int tasks() {
    return Files.exists(divisionFile())
        ? Json.read(divisionFile(), FORMAT, Division.class).tasks()
        : 1;
  }

  private Path divisionFile() {
    return folder.resolve("tasks.json");
  }
}
