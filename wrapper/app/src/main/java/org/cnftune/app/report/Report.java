package org.cnftune.app.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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
    Map<String, Object> page = new HashMap<>();
    List<String> cautions = new ArrayList<>(content.cautions());
    List<Figure> runFigures = List.of();
    if (!content.runs().isEmpty()) {
      Scores scores = Scores.of(content.runs());
      cautions.addAll(scores.cautions());
      page.put("scores", table(ScoreFormat.cells(scores, UnaryOperator.identity())));
      page.put(
          "instances", scores.instances() + (scores.instances() == 1 ? " instance" : " instances"));
      ModelCosts.table(content.runs()).ifPresent(table -> page.put("costs", table));
      runFigures = new RunFigures(content, Outcomes.of(content.runs())).all();
    }
    List<Figure> figures = new ArrayList<>(runFigures);
    content.search().ifPresent(search -> figures.addAll(SearchFigures.of(search)));
    page.put(
        "clock",
        content.runs().stream().anyMatch(run -> run.result().cores().isPresent())
            ? "wall-clock"
            : "CPU");
    page.put("headline", Secrets.hidden(content.headline()));
    page.put("details", content.details().stream().map(Secrets::hidden).toList());
    if (!content.bands().isEmpty()) {
      page.put("bands", table(content.bands()));
    }
    page.put("applyCommand", Secrets.hidden(content.applyCommand()));
    page.put("cautions", cautions.stream().map(Secrets::hidden).distinct().toList());
    page.put("figures", figures.stream().map(Report::figure).toList());
    page.put("hasProvenance", !content.provenance().isEmpty());
    page.put("provenance", content.provenance().entrySet().stream().map(Report::fact).toList());
    return page;
  }

  private static Map<String, Object> table(List<List<String>> cells) {
    return Map.of(
        "headings",
        cells.get(0),
        "rows",
        cells.stream().skip(1).map(row -> Map.of("cells", row)).toList());
  }

  private static Map<String, String> fact(Map.Entry<String, String> fact) {
    return Map.of("label", fact.getKey(), "text", Secrets.hidden(fact.getValue()));
  }

  /** A plot's data travels in an attribute, so that the template escapes it like any text. */
  private static Map<String, String> figure(Figure figure) {
    try {
      String plot =
          figure.plot() == null ? "" : new ObjectMapper().writeValueAsString(figure.plot());
      return Map.of(
          "kind",
          figure.kind(),
          "title",
          figure.title(),
          "caption",
          figure.caption(),
          "plot",
          plot);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
