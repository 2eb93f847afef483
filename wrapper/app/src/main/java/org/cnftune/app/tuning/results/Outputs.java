package org.cnftune.app.tuning.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.tuning.plan.Provenance;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.UnsafeConfigurations;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.Validation;
import org.cnftune.input.InputException;
import org.cnftune.internal.Json;
import org.cnftune.internal.Words;
import org.cnftune.runs.RunRecord;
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
  private final Conclusion conclusion;
  private final List<String> disqualified;
  private final List<String> cautions;
  private final Optional<ProofCounts> proofs;

  /** The outputs that follow from the winner's test runs. */
  public Outputs(Path folder, TuningProblem problem, ParameterValues winner, List<RunRecord> runs) {
    this.folder = folder;
    this.problem = problem;
    this.runs = runs;
    conclusion = Conclusion.of(problem, winner, runs);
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
            String.join("\n", applyCommands()),
            cautions,
            runs,
            RunRecord.ORIGINAL,
            List.of(TestSystems.INCUMBENT),
            Optional.of(SearchHistories.of(folder, problem)),
            facts),
        file);
    return file;
  }

  /** The scores and the conclusion, for the terminal. */
  public String text() {
    StringBuilder text = new StringBuilder(Scores.of(runs).table().stripTrailing());
    text.append("\n\n").append(conclusion.headline()).append('\n');
    details().forEach((label, sentence) -> text.append(line(label, sentence)));
    cautions.forEach(caution -> text.append("Note: ").append(caution).append('\n'));
    List<String> commands = applyCommands();
    if (conclusion.verdict() == Verdict.FASTER && !commands.isEmpty()) {
      text.append(line("Run", commands.get(0))).append(line("Apply", commands.get(1)));
    }
    return text.append(line("Report", folder.resolve(REPORT_FILE).toString())).toString();
  }

  private static String line(String label, String text) {
    return "%-7s %s%n".formatted(label + ":", text);
  }

  private Map<String, String> details() {
    Map<String, String> details = conclusion.details();
    proofs.ifPresent(counts -> details.put("Proofs", counts.sentence()));
    Advice.nextStep(problem, conclusion).ifPresent(step -> details.put("Next", step));
    return details;
  }

  private Map<String, Object> provenance() {
    Map<String, Object> facts = Provenance.of(folder, problem.plan());
    facts.put("cutoff_seconds", runs.get(0).cutoff());
    return facts;
  }

  /** A folder may be finished on a machine that lacks the solver. */
  private void writeScript(SolverTuningTarget target, ParameterValues recommended) {
    try {
      SolverScript.write(
          folder.resolve(SCRIPT_FILE),
          target.solver(recommended),
          target.configuration(recommended).solverOptions(),
          !target.startsJava(recommended));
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
    summary.set("disqualified", Json.tree(disqualified));
    Json.write(Summary.file(folder), summary);
  }

  private List<String> applyCommands() {
    if (!(problem.target() instanceof SolverTuningTarget)) {
      return List.of();
    }
    Path script = folder.resolve(SCRIPT_FILE);
    String formula = "FORMULA" + problem.plan().kind().suffix();
    return List.of(
        Words.quote(script) + " " + formula,
        "cnftune solve " + formula + " --ordering " + Words.quote(folder.resolve(ORDERING_FILE)));
  }
}
