package org.cnftune.app.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cnftune.files.Json;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Outcomes;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Scores;

/** Writes one HTML page that needs no other file and no network. */
public final class Report {
  private Report() {}

  /** Writes the page. Sections for which the content has nothing are left out. */
  public static void write(ReportContent content, Path htmlFile) {
    Page.write(Page.resource(Report.class, "report.mustache"), page(content), htmlFile);
  }

  private static Map<String, Object> page(ReportContent content) {
    Scores scores = Scores.of(content.runs());
    Outcomes outcomes = Outcomes.of(content.runs());
    List<Figure> figures = new ArrayList<>(new RunFigures(content, outcomes).all());
    content.search().ifPresent(search -> figures.addAll(SearchFigures.of(search)));
    String clock =
        content.runs().stream().anyMatch(run -> run.result().cores().isPresent())
            ? "wall-clock"
            : "CPU";

    List<ReportTable> leading = new ArrayList<>();
    if (!content.bands().isEmpty()) {
      leading.add(new ReportTable("bands", "By hardness", content.bands(), 1, ""));
    }
    leading.add(scoreTable(scores, clock, content.runs()));
    ModelCosts.table(content.runs()).ifPresent(leading::add);
    List<ReportTable> further = new ArrayList<>();
    content.search().ifPresent(search -> further.add(search.ablation().table()));
    further.addAll(content.searchTables());
    if (!content.configured().isEmpty()) {
      further.add(FormulaChange.table(content, outcomes));
    }

    Map<String, Object> page = new HashMap<>();
    page.put("title", Secrets.hidden(content.title()));
    page.put("clock", clock);
    page.put("controls", Page.resource(Report.class, "controls.js"));
    page.put("headline", Secrets.hidden(content.headline()));
    page.put("details", content.details().stream().map(Secrets::hidden).toList());
    page.put("compares", !content.configured().isEmpty());
    page.put("applyCommand", Secrets.hidden(content.applyCommand()));
    page.put(
        "cautions",
        Stream.concat(content.cautions().stream(), scores.cautions().stream())
            .map(Secrets::hidden)
            .distinct()
            .toList());
    page.put(
        "parts",
        List.of(
            Map.of(
                "tables",
                leading.stream().map(ReportTable::fields).toList(),
                "figures",
                figures.stream().map(Report::figure).toList(),
                "hasFigures",
                true),
            Map.of("tables", further.stream().map(ReportTable::fields).toList())));
    page.put("hasProvenance", !content.provenance().isEmpty());
    page.put("provenance", content.provenance().entrySet().stream().map(Report::fact).toList());
    return page;
  }

  private static ReportTable scoreTable(Scores scores, String clock, List<RunRecord> runs) {
    return new ReportTable(
        "scores",
        "Scores on " + scores.instances() + (scores.instances() == 1 ? " instance" : " instances"),
        ScoreFormat.cells(scores, UnaryOperator.identity()),
        1,
        "PAR10 and PAR2 are mean "
            + clock
            + " seconds, rewriting included; an unsolved instance counts 10 or 2 times the cutoff. "
            + scores.ipcNote()
            + " It gives 1 for an instance's best time, less for a longer one and 0 for none. The virtual best takes the best system for each instance. "
            + checkedAnswers(runs));
  }

  private static String checkedAnswers(List<RunRecord> runs) {
    List<RunResult> answers =
        runs.stream().map(RunRecord::result).filter(run -> run.status().answered()).toList();
    long checked = answers.stream().filter(RunResult::checked).count();
    long unproved =
        answers.stream().filter(run -> run.status() == RunStatus.UNSAT && !run.checked()).count();
    return "Of %d answers, %d were checked by a model or a proof."
            .formatted(answers.size(), checked)
        + (answers.stream().anyMatch(RunResult::hasCost)
            ? " A model shows its cost, and not that it is optimal."
            : unproved > 0
                ? " "
                    + unproved
                    + " are UNSAT without a verified proof; tune --check-proofs verifies such answers."
                : "");
  }

  private static Map<String, String> fact(Map.Entry<String, String> fact) {
    return Map.of("label", fact.getKey(), "text", Secrets.hidden(fact.getValue()));
  }

  /** A plot's data travels in an attribute, so that the template escapes it like any text. */
  private static Map<String, String> figure(Figure figure) {
    return Map.of(
        "kind",
        figure.kind(),
        "title",
        figure.title(),
        "caption",
        Secrets.hidden(figure.caption()),
        "plot",
        figure.plot() == null ? "" : Json.tree(figure.plot()).toString());
  }
}
