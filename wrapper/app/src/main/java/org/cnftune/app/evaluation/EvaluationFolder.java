package org.cnftune.app.evaluation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.Experiment.Stage;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.report.Secrets;
import org.cnftune.app.storage.Comparisons;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Scores;
import org.cnftune.score.Verdict;

/** An evaluation in its output folder: its tasks for a cluster, and what it found. */
public final class EvaluationFolder implements Experiment {
  private static final String RUNS = "runs";
  private static final String SCORES = "scores";

  private final Path folder;
  private final Evaluation evaluation;

  /** The evaluation in a folder. */
  public EvaluationFolder(Path folder) {
    this.folder = folder;
    evaluation = Evaluation.in(folder);
  }

  /**
   * Takes a folder for an evaluation, and notes what its verdicts compare. {@code originals} names
   * that of each system.
   */
  public static OutputFolder prepare(
      Path folder,
      Evaluation evaluation,
      Map<Candidate, String> originals,
      List<PinnedInstance> trained,
      Groups groups) {
    OutputFolder held = OutputFolder.claim(folder, Evaluation.COMMAND, evaluation);
    Layout.GROUPS.write(folder, groups);
    if (evaluation.candidates().stream()
        .map(each -> each.withVersion(""))
        .toList()
        .equals(originals.keySet().stream().map(each -> each.withVersion("")).toList())) {
      Layout.COMPARISONS.write(
          folder, Comparisons.of(originals, evaluation.instances(), trained, groups));
    }
    return held;
  }

  /** Divides the runs among at most this many tasks. */
  public void divide(int tasks) {
    int pairs = evaluation.size() / evaluation.candidates().size();
    Layout.TASKS.write(folder, new Layout.Division(Math.min(tasks, pairs)));
  }

  @Override
  public List<Stage> openStages() {
    Stage scores = new Stage(SCORES, List.of(0));
    if (evaluation.finished(folder).size() < evaluation.size() && evaluation.time().isEmpty()) {
      return List.of(
          new Stage(RUNS, IntStream.range(0, tasks()).boxed().toList(), evaluation.cores()),
          scores);
    }
    return Files.exists(folder.resolve(Layout.REPORT)) ? List.of() : List.of(scores);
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
        .formatted(
            done == evaluation.size() || Layout.SUMMARY.isIn(folder) ? "finished" : "evaluation",
            done,
            evaluation.size());
  }

  /** Writes the runs and the report, and returns the scores and findings for the user. */
  public String conclude() {
    List<RunRecord> runs = evaluation.finish(folder);
    if (!Layout.CHECKS.isIn(folder)) {
      Layout.CHECKS.write(folder, findings(runs).measure());
    }
    Findings findings = findings(runs);
    Layout.SUMMARY.write(folder, findings.summary());
    StringBuilder text = new StringBuilder(Scores.of(runs).table().stripTrailing()).append("\n\n");
    findings.all().stream()
        .filter(unused -> evaluation.time().isEmpty())
        .forEach(finding -> text.append(finding.sentence()).append('\n'));
    Stream.concat(findings.notes().stream(), Scores.of(runs).cautions().stream())
        .distinct()
        .forEach(note -> text.append("Note: ").append(note).append('\n'));
    return text.append("Report: ").append(report(runs, findings)).append('\n').toString();
  }

  @Override
  public Path report() {
    List<RunRecord> runs = evaluation.finish(folder);
    return report(runs, findings(runs));
  }

  private Path report(List<RunRecord> runs, Findings findings) {
    Optional<Findings.Finding> best = findings.best();
    Map<String, String> facts = Invocation.facts(folder, evaluation.instances());
    for (Candidate candidate : evaluation.candidates()) {
      String solver = candidate.solver() + ", version " + candidate.configuration().version();
      facts.put(
          "system " + candidate.name(),
          solver + ": " + candidate.configuration().settings().describe());
    }
    facts.put("cutoff seconds", Double.toString(evaluation.cutoff()));
    facts.put("seed", Long.toString(evaluation.seed()));
    facts.putAll(OutputFolder.provenance(folder));
    Candidate baseline =
        best.map(Findings.Finding::original).orElse(evaluation.candidates().get(0));
    Path file = folder.resolve(Layout.REPORT);
    Report.write(
        new ReportContent(
            (evaluation.time().isPresent() ? "Recheck" : "Evaluation")
                + " on "
                + Invocation.setName(folder, evaluation.instances()),
            findings.headline(),
            findings
                .leading()
                .delivery()
                .answers(
                    each ->
                        each.describe(
                            SolverChoice.of(each.solver(), "").label(),
                            SolverConfiguration.OPTIONS_IN_BRIEF)),
            findings.all().size() == 1 ? findings.leading().delivery().bandTable() : List.of(),
            best.filter(
                    finding ->
                        finding.verdict() == Verdict.FASTER
                            && finding.candidate().schedule().isEmpty())
                .map(this::command)
                .orElse(""),
            findings.notes(),
            runs,
            baseline.name(),
            evaluation.candidates().stream()
                .filter(each -> !each.equals(baseline))
                .map(Candidate::name)
                .toList(),
            Optional.empty(),
            List.of(),
            facts),
        file);
    return file;
  }

  Findings findings(List<RunRecord> runs) {
    return new Findings(
        evaluation,
        Comparisons.in(folder, evaluation.candidates()),
        Layout.GROUPS.read(folder).orElse(Groups.NONE),
        runs,
        Layout.CHECKS.read(folder).orElse(new Layout.Checks(0, Map.of())));
  }

  private String command(Findings.Finding finding) {
    String suffix = FormulaKind.ofName(evaluation.instances().get(0).file()).suffix();
    StringBuilder command = new StringBuilder("cnftune solve FORMULA" + suffix + " --solver ");
    command.append(Words.quote(Secrets.hidden(finding.candidate().solver())));
    finding
        .candidate()
        .parameters()
        .forEach(
            (name, value) -> command.append(" --set ").append(Words.quote(name + "=" + value)));
    return command.toString();
  }

  private int tasks() {
    return Layout.TASKS.read(folder).map(Layout.Division::tasks).orElse(1);
  }
}
