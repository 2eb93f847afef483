package org.cnftune.app.tuning.results;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.evaluation.Delivery;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.report.SearchFindings;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.input.Words;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Score;
import org.cnftune.score.Scores;
import org.cnftune.score.TextTable;

/**
 * A search's result for people, in the terminal and in the report.
 *
 * @param runs those of the test
 * @param checked a sentence on how the winner's answers were checked
 */
record Presentation(
    Path folder,
    TuningProblem problem,
    Schedule winner,
    List<RunRecord> runs,
    Conclusion conclusion,
    List<String> cautions,
    Optional<String> checked,
    Optional<Summary.Proofs> proofs) {
  private static final String RUN = "Run";

  /** Writes the report, and returns its file. */
  Path writeReport(Map<String, Object> provenance, SearchFindings findings) {
    Plan plan = problem.plan();
    SolverChoice original = plan.solvers().get(0);
    Map<String, String> facts = Invocation.facts(folder, plan.split().all());
    provenance.forEach(
        (name, value) ->
            facts.put(
                (name.equals("solvers") ? name : name.replaceFirst("^solver", "original_solver"))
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
                Optional.of(findings),
                new SearchAccount(folder, problem, winner).tables(),
                facts)
            .naming(TestSystems.in(folder, problem, winner).meanings(problem)),
        file);
    return file;
  }

  /** The scores and the conclusion, for the terminal. */
  String text() {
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
    checked.ifPresent(sentence -> details.put("Checked", sentence));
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
