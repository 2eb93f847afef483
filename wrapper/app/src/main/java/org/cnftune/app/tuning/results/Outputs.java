package org.cnftune.app.tuning.results;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.evaluation.Delivery;
import org.cnftune.app.evaluation.Origin;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.report.SearchFindings;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.script.ClientScript;
import org.cnftune.app.script.SolverScript;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.ablation.AblationRuns;
import org.cnftune.app.tuning.problem.Provenance;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
import org.cnftune.app.tuning.validation.Validation;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Comparison;
import org.cnftune.score.Score;
import org.cnftune.score.Scores;
import org.cnftune.score.TextTable;

/** What a tuning run leaves for the user: orderings, script, runs, summary and report. */
public final class Outputs {

  private static final String RUN = "Run";

  private final Path folder;
  private final TuningProblem problem;
  private final List<RunRecord> runs;
  private final Optional<AnswerCheck> check;
  private final Conclusion conclusion;
  private final List<String> disqualified;
  private final List<String> cautions;
  private final Optional<Summary.Proofs> proofs;
  private final Schedule winner;

  /** The outputs that follow from the winner's test runs. */
  public Outputs(Path folder, TuningProblem problem, Schedule winner, TestTable table) {
    this.winner = winner;
    this.folder = folder;
    this.problem = problem;
    runs = table.runs();
    check = Layout.ANSWER_CHECK.read(folder);
    conclusion = Conclusion.of(problem, TestSystems.in(folder, problem, winner), check, table);
    UnsafeConfigurations unsafe = Validation.unsafe(folder, problem);
    disqualified = Advice.disqualified(problem.target()::describe, unsafe);
    List<String> briefly = Advice.disqualified(problem.target()::describeBriefly, unsafe);
    cautions = new ArrayList<>(conclusion.cautions());
    cautions.addAll(Advice.cautions(problem, conclusion, table, briefly));
    proofs = problem.plan().runs().checkProofs() ? Optional.of(countProofs()) : Optional.empty();
    proofs
        .filter(counts -> counts.unchecked() > 0)
        .ifPresent(
            counts ->
                cautions.add(
                    "Time or memory ran out in checking "
                        + counts.unchecked()
                        + " of the test's proofs. Those answers count as solved, and runs.csv marks them as unchecked."));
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
        problem.plan().learnedOn().stream()
            .collect(
                Collectors.toMap(
                    PinnedInstance::name,
                    PinnedInstance::sha256,
                    (one, other) -> one,
                    TreeMap::new)));
    SolverConfiguration recommended = conclusion.recommended();
    problem.target().write(folder.resolve(Layout.INCUMBENT), conclusion.winner(), provenance);
    problem.target().write(folder.resolve(Layout.ORDERING), recommended, provenance);
    if (problem.plan().wrapperFolder().isEmpty()) {
      writeScript();
    }
    RunTable.write(folder.resolve(Layout.RUNS), runs);
    writeReport();
    writeSummary();
  }

  /** The ablation of the single winner. */
  public AblationRuns ablation() {
    return new AblationRuns(folder, problem, TestSystems.in(folder, problem, winner), runs);
  }

  /** What the search has shown of its winner's parts and of its parameters. */
  public SearchFindings findings() {
    return new SearchAccount(folder, problem, winner).findings(ablation().result());
  }

  /** Writes the report, and returns its file. */
  public Path writeReport() {
    Plan plan = problem.plan();
    SolverChoice original = plan.solvers().get(0);
    Map<String, String> facts = Invocation.facts(folder, plan.split().all());
    provenance()
        .forEach(
            (name, value) ->
                facts.put(
                    (name.equals("solvers")
                            ? name
                            : name.replaceFirst("^solver", "original_solver"))
                        .replace('_', ' '),
                    value.toString()));
    List<String> details =
        new ArrayList<>(
            List.of(
                "Original: "
                    + original.label()
                    + (original.version().equals("unknown") ? "" : " " + original.version())
                    + " with its defaults"));
    details().forEach((label, text) -> details.add(label + ": " + text));
    conclusion
        .delivery()
        .ifPresent(own -> details.addAll(own.answers(problem.target()::describeBriefly)));
    Path file = folder.resolve(Layout.REPORT);
    Report.write(
        new ReportContent(
                "%s on %s (%s)"
                    .formatted(
                        original.label(),
                        Invocation.setName(folder, plan.split().all()),
                        folder.toAbsolutePath().normalize().getFileName()),
                conclusion.headline(),
                details,
                bandTable(),
                applyCommands().getOrDefault(RUN, ""),
                cautions,
                shownRuns(),
                RunRecord.ORIGINAL,
                winner.tuned().isEmpty()
                    ? List.of()
                    : List.of(
                        conclusion.delivery().isPresent()
                            ? TestSystems.DELIVERED
                            : TestSystems.INCUMBENT),
                Optional.of(findings()),
                new SearchAccount(folder, problem, winner).tables(),
                facts)
            .naming(TestSystems.in(folder, problem, winner).meanings(problem)),
        file);
    return file;
  }

  /** The scores and the conclusion, for the terminal. */
  public String text() {
    StringBuilder text = new StringBuilder(conclusion.headline()).append("\n\n");
    if (!bandTable().isEmpty()) {
      text.append(TextTable.of(1, bandTable().get(0).size() - 1).aligned(bandTable())).append('\n');
    }
    text.append(Scores.of(shownRuns()).table().stripTrailing()).append("\n\n");
    details().forEach((label, sentence) -> text.append(line(label, sentence)));
    cautions.forEach(caution -> text.append("Note: ").append(caution).append('\n'));
    applyCommands().forEach((label, command) -> text.append(line(label, command)));
    return text.append(line("Report", folder.resolve(Layout.REPORT).toString()))
        .append('\n')
        .append(conclusion.headline())
        .append("\nNext: ")
        .append(Advice.nextCommand(folder, problem.plan(), conclusion.adopted()))
        .append('\n')
        .toString();
  }

  private List<List<String>> bandTable() {
    return conclusion.delivery().map(Delivery::bandTable).orElse(List.of());
  }

  /** If the winner is the original, there is nothing to compare. */
  private List<RunRecord> shownRuns() {
    return runs.stream()
        .filter(run -> !winner.tuned().isEmpty() || run.system().equals(RunRecord.ORIGINAL))
        .toList();
  }

  private static String line(String label, String text) {
    return "%-8s %s%n".formatted(label + ":", text);
  }

  private Map<String, String> details() {
    Map<String, String> details = conclusion.details();
    if (!winner.tuned().isEmpty()) {
      List<Score> pair =
          Scores.of(runs, List.of(RunRecord.ORIGINAL, TestSystems.INCUMBENT)).systems();
      details.put(
          "IPC",
          String.format(
              Locale.ROOT,
              "%.2f for the original and %.2f for the single winner, comparing these two alone as the paper does",
              pair.get(0).ipc(),
              pair.get(1).ipc()));
    }
    Layout.LANES
        .read(folder)
        .filter(unused -> winner.lanes().size() > 1)
        .ifPresent(
            lanes ->
                details.put(
                    "Lanes",
                    IntStream.range(0, lanes.speedups().size())
                        .mapToObj(
                            i ->
                                String.format(
                                    Locale.ROOT, "%.2f x with %d", lanes.speedups().get(i), i + 1))
                        .collect(
                            Collectors.joining(
                                ", ",
                                "",
                                ", in total time, as computed from single runs outside the test"))));
    check.ifPresent(done -> details.put("Checked", checked(done)));
    List<List<String>> related = problem.groups().names(problem.plan().split().all());
    if (!related.isEmpty()) {
      details.put(
          "Groups",
          "%d in the test. Related formulas, such as %s and %s, stay on one side; summary.json lists them"
              .formatted(
                  problem.groups().among(problem.plan().split().test()).size(),
                  related.get(0).get(0),
                  related.get(0).get(1)));
    }
    proofs.ifPresent(
        counts ->
            details.put(
                "Proofs",
                counts.verified()
                    + " verified in the test, whose times include writing proofs but not checking"));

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
    Set<String> searched = instancesOf(RunStage.SEARCH);
    Set<String> validated = instancesOf(RunStage.VALIDATION);
    return "%d in the search; %d in validation, of which %d were in the search too; %d in the test, such as %s"
        .formatted(
            searched.size(),
            validated.size(),
            validated.stream().filter(searched::contains).count(),
            problem.plan().split().test().size(),
            problem.plan().split().test().get(0).name());
  }

  private Set<String> instancesOf(RunStage stage) {
    return stage.runs(folder).stream()
        .map(logged -> logged.run().instance())
        .collect(Collectors.toSet());
  }

  private Map<String, Object> provenance() {
    Map<String, Object> facts = Provenance.of(folder, problem.plan());
    facts.put("instances", usedInstances());

    return facts;
  }

  /** A folder may be finished on a machine that lacks the solver. */
  private void writeScript() {
    Schedule adopted =
        conclusion.adopted() ? winner : Schedule.guarded(List.of(), problem.original());
    Layout.SCHEDULE.write(folder, adopted);
    try {
      Path script = folder.resolve(Layout.SCRIPT);
      problem
          .plan()
          .client()
          .ifPresentOrElse(
              client -> ClientScript.of(client, adopted, false).write(script),
              () -> SolverScript.write(script, problem.plan().kind(), adopted));
    } catch (InputException e) {
      System.err.println("cnftune: warning: no solver script is written: " + e.getMessage());
    }
  }

  /** An answer whose proof failed is a crash by now. */
  private Summary.Proofs countProofs() {
    List<RunResult> answers =
        runs.stream()
            .map(RunRecord::result)
            .filter(run -> run.status() == RunStatus.UNSAT)
            .toList();
    long verified = answers.stream().filter(RunResult::checked).count();
    return new Summary.Proofs(verified, answers.size() - verified);
  }

  private void writeSummary() {
    Comparison comparison = conclusion.comparison();
    Gains gains = conclusion.gains();
    Layout.SUMMARY.write(
        folder,
        new Summary(
            conclusion.delivery().map(Delivery::summary),
            conclusion.verdict().label(),
            comparison.speedup(),
            List.of(comparison.low(), comparison.high()),
            comparison.instances(),
            conclusion.description(),
            conclusion.headline(),
            cautions,
            runs.stream().map(RunRecord::cutoff).max(Double::compare),
            Optional.of(RunStage.SEARCH.runs(folder).size()),
            Optional.of(gains.par2()),
            Optional.of(gains.typical()),
            Optional.of(gains.parts()).filter(parts -> !parts.isEmpty()),
            Optional.of(
                ImmutableMap.of(
                    RunRecord.ORIGINAL,
                    gains.solvedBefore(),
                    TestSystems.INCUMBENT,
                    gains.solvedAfter())),
            proofs,
            check.map(this::checked),
            Optional.of(problem.groups().names(problem.plan().split().all())),
            Optional.of(disqualified),
            Optional.of(
                problem
                    .plan()
                    .earlier()
                    .map(earlier -> earlier.uses(problem.plan().split().test()))
                    .orElse(1)),
            Optional.empty()));
  }

  /** By their labels; none if nothing was adopted. */
  private Map<String, String> applyCommands() {
    if (problem.plan().wrapperFolder().isPresent() || !conclusion.adopted()) {
      return Map.of();
    }
    String script = Words.quote(folder.resolve(Layout.SCRIPT));
    if (problem.plan().client().isPresent()) {
      return Map.of(RUN, script + " INPUT");
    }
    String commands =
        winner.members().stream()
            .map(each -> each.configuration().solver())
            .distinct()
            .filter(solver -> !StoredSolver.isKnown(solver))
            .map(solver -> " --solver " + Words.quote(solver))
            .collect(Collectors.joining());
    String formula = " FORMULA" + problem.plan().kind().suffix();
    return ImmutableMap.of(
        RUN,
        script + formula,
        "Apply",
        "cnftune solve"
            + formula
            + " --ordering "
            + Words.quote(folder.resolve(Layout.SCHEDULE.path()))
            + commands);
  }
}
