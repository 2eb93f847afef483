package org.cnftune.app.tuning.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.AnswerCheck;
import org.cnftune.app.evaluation.Origin;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.StoredSolver;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.report.Secrets;
import org.cnftune.app.script.SolverScript;
import org.cnftune.app.tuning.plan.Provenance;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.UnsafeConfigurations;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.Validation;
import org.cnftune.app.tuning.validation.WinnerCheck;
import org.cnftune.input.InputException;
import org.cnftune.internal.Json;
import org.cnftune.internal.Words;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Comparison;
import org.cnftune.score.Scores;
import org.cnftune.score.Verdict;

/** What a tuning run leaves for the user: orderings, script, runs, summary and report. */
public final class Outputs {
  /** The file with what to use. */
  public static final String ORDERING_FILE = "ordering.json";

  private static final String SCRIPT_FILE = "solver";
  private static final String REPORT_FILE = "report.html";

  private final Path folder;
  private final TuningProblem problem;
  private final List<RunRecord> runs;
  private final Optional<AnswerCheck> check;
  private final Conclusion conclusion;
  private final List<String> disqualified;
  private final List<String> cautions;
  private final Optional<ProofCounts> proofs;

  /** The outputs that follow from the winner's test runs. */
  public Outputs(Path folder, TuningProblem problem, ParameterValues winner, List<RunRecord> runs) {
    this.folder = folder;
    this.problem = problem;
    this.runs = runs;
    check = WinnerCheck.in(folder);
    conclusion =
        Conclusion.of(problem, winner, TestSystems.in(folder, problem, winner), check, runs);
    UnsafeConfigurations unsafe = Validation.unsafe(folder);
    disqualified = Advice.disqualified(problem.target()::describe, unsafe);
    List<String> briefly = Advice.disqualified(problem.target()::describeBriefly, unsafe);
    cautions = new ArrayList<>(conclusion.cautions());
    cautions.addAll(Advice.cautions(problem, conclusion, runs, briefly));
    proofs = problem.plan().checkProofs() ? Optional.of(ProofCounts.of(runs)) : Optional.empty();
    proofs.flatMap(ProofCounts::caution).ifPresent(cautions::add);
  }

  /** The verdict in a sentence. */
  public String headline() {
    return conclusion.headline();
  }

  /** Writes every file. The summary comes last, because it marks the run as finished. */
  public void writeAll() {
    Comparison comparison = conclusion.comparison();
    Map<String, Object> provenance = provenance();
    provenance.put("verdict", conclusion.verdict().label());
    provenance.put("incumbent_speedup", comparison.speedup());
    provenance.put("incumbent_interval", List.of(comparison.low(), comparison.high()));
    provenance.put(
        Origin.TRAINED_ON,
        problem.plan().outsideTest().stream()
            .collect(
                Collectors.toMap(
                    PinnedInstance::name,
                    PinnedInstance::sha256,
                    (one, other) -> one,
                    TreeMap::new)));
    ParameterValues recommended = conclusion.recommended();
    problem
        .target()
        .write(folder.resolve(Provenance.INCUMBENT_FILE), conclusion.winner(), provenance);
    problem.target().write(folder.resolve(ORDERING_FILE), recommended, provenance);
    if (problem.target() instanceof SolverTuningTarget target) {
      writeScript(target, recommended);
    }
    RunTable.write(folder.resolve("runs.csv"), runs);
    writeReport();
    writeSummary();
  }

  /** Writes the report, and returns its file. */
  public Path writeReport() {
    Map<String, String> facts = new LinkedHashMap<>();
    provenance().forEach((name, value) -> facts.put(name.replace('_', ' '), value.toString()));
    List<String> details = new ArrayList<>();
    details().forEach((label, text) -> details.add(label + ": " + text));
    Path file = folder.resolve(REPORT_FILE);
    Report.write(
        new ReportContent(
            conclusion.headline(),
            details,
            String.join("\n", applyCommands(Secrets::hidden)),
            cautions,
            shownRuns(),
            RunRecord.ORIGINAL,
            conclusion.winner().isOriginal() ? List.of() : List.of(TestSystems.INCUMBENT),
            Optional.of(SearchHistories.of(folder, problem)),
            facts),
        file);
    return file;
  }

  /** The scores and the conclusion, for the terminal. */
  public String text() {
    StringBuilder text = new StringBuilder(Scores.of(shownRuns()).table().stripTrailing());
    text.append("\n\n").append(conclusion.headline()).append('\n');
    details().forEach((label, sentence) -> text.append(line(label, sentence)));
    cautions.forEach(caution -> text.append("Note: ").append(caution).append('\n'));
    List<String> commands = applyCommands(UnaryOperator.identity());
    if (conclusion.verdict() == Verdict.FASTER && !commands.isEmpty()) {
      text.append(line("Run", commands.get(0))).append(line("Apply", commands.get(1)));
    }
    return text.append(line("Report", folder.resolve(REPORT_FILE).toString())).toString();
  }

  /** If the winner is the original, there is nothing to compare. */
  private List<RunRecord> shownRuns() {
    return runs.stream()
        .filter(run -> !conclusion.winner().isOriginal() || run.system().equals(RunRecord.ORIGINAL))
        .toList();
  }

  private static String line(String label, String text) {
    return "%-8s %s%n".formatted(label + ":", text);
  }

  private Map<String, String> details() {
    Map<String, String> details = conclusion.details();
    check.ifPresent(done -> details.put("Checked", checked(done)));
    List<List<String>> related = problem.groups().names(problem.plan().instances());
    if (!related.isEmpty()) {
      details.put(
          "Groups",
          "%d in the test. Related formulas, such as %s and %s, stay on one side; summary.json lists them"
              .formatted(
                  problem.groups().among(problem.plan().test()).size(),
                  related.get(0).get(0),
                  related.get(0).get(1)));
    }
    proofs.ifPresent(counts -> details.put("Proofs", counts.sentence()));
    Advice.nextStep(problem, conclusion).ifPresent(step -> details.put("Next", step));
    return details;
  }

  private String checked(AnswerCheck done) {
    long models =
        runs.stream()
            .filter(
                run ->
                    run.system().equals(TestSystems.INCUMBENT)
                        && run.result().checked()
                        && run.result().status() != RunStatus.UNSAT)
            .count();
    return !done.passed()
        ? "it is out: " + done.sentence()
        : (models > 0 ? "its " + models + " models in the test; " : "") + done.sentence();
  }

  /** The formulas that each stage ran on, which may be fewer than it was given. */
  private String usedInstances() {
    Set<String> searched = instancesOf(Search.STAGE);
    Set<String> validated = instancesOf(Validation.STAGE);
    return "%d in the search; %d in validation, of which %d were in the search too; %d in the test, such as %s"
        .formatted(
            searched.size(),
            validated.size(),
            validated.stream().filter(searched::contains).count(),
            problem.plan().test().size(),
            problem.plan().test().get(0).name());
  }

  private Set<String> instancesOf(String stage) {
    return LoggedRun.reader(folder, stage).next().stream()
        .map(logged -> logged.run().instance())
        .collect(Collectors.toSet());
  }

  private Map<String, Object> provenance() {
    Map<String, Object> facts = Provenance.of(folder, problem.plan());
    facts.put("instances", usedInstances());
    facts.put("cutoff_seconds", runs.get(0).cutoff());
    return facts;
  }

  /** A folder may be finished on a machine that lacks the solver. */
  private void writeScript(SolverTuningTarget target, ParameterValues recommended) {
    try {
      boolean givesModels = check.map(AnswerCheck::givesModels).orElse(true);
      SolverScript.write(
          folder.resolve(SCRIPT_FILE),
          problem.plan().kind(),
          Stream.of(recommended, ParameterValues.ORIGINAL)
              .distinct()
              .map(each -> target.member(each, givesModels))
              .toList());
    } catch (InputException e) {
      System.err.println("cnftune: warning: no solver script is written: " + e.getMessage());
    }
  }

  private void writeSummary() {
    Comparison comparison = conclusion.comparison();
    Gains gains = conclusion.gains();
    ObjectNode summary =
        new Summary(
                conclusion.verdict().label(),
                comparison.speedup(),
                List.of(comparison.low(), comparison.high()),
                comparison.instances(),
                conclusion.description(),
                conclusion.headline(),
                cautions)
            .json()
            .put("cutoff", runs.get(0).cutoff())
            .put("search_runs", LoggedRun.reader(folder, Search.STAGE).next().size())
            .put("par2_speedup", gains.par2())
            .put("typical_speedup", gains.typical());
    if (!gains.parts().isEmpty()) {
      summary.set("parts", Json.tree(gains.parts()));
    }
    summary
        .putObject("solved")
        .put(RunRecord.ORIGINAL, gains.solvedBefore())
        .put(TestSystems.INCUMBENT, gains.solvedAfter());
    proofs.ifPresent(counts -> summary.set("proofs", Json.tree(counts)));
    check.ifPresent(done -> summary.put("checked", checked(done)));
    summary.set("groups", Json.tree(problem.groups().names(problem.plan().instances())));
    summary.set("disqualified", Json.tree(disqualified));
    Json.write(Summary.file(folder), summary);
  }

  private List<String> applyCommands(UnaryOperator<String> shown) {
    if (!(problem.target() instanceof SolverTuningTarget target)) {
      return List.of();
    }
    String solver = target.choice(conclusion.recommended()).specification();
    Path script = folder.resolve(SCRIPT_FILE);
    String formula = "FORMULA" + problem.plan().kind().suffix();
    return List.of(
        Words.quote(script) + " " + formula,
        "cnftune solve "
            + formula
            + " --ordering "
            + Words.quote(folder.resolve(ORDERING_FILE))
            + (StoredSolver.isKnown(solver)
                ? ""
                : " --solver " + Words.quote(shown.apply(solver))));
  }
}
