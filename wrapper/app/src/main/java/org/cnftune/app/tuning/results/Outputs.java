package org.cnftune.app.tuning.results;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.evaluation.Delivery;
import org.cnftune.app.evaluation.Origin;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.report.SearchFindings;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.script.ClientScript;
import org.cnftune.app.script.SolverScript;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.ablation.AblationRuns;
import org.cnftune.app.tuning.problem.Provenance;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
import org.cnftune.app.tuning.validation.Validation;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Comparison;

/** What a tuning run leaves for the user: orderings, script, runs, summary and report. */
public final class Outputs {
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
    return presentation().writeReport(provenance(), findings());
  }

  /** The scores and the conclusion, for the terminal. */
  public String text() {
    return presentation().text();
  }

  private Presentation presentation() {
    return new Presentation(
        folder, problem, winner, runs, conclusion, cautions, check.map(this::checked), proofs);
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
}
