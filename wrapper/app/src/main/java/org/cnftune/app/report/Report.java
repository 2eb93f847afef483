package org.cnftune.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cnftune.internal.AtomicFile;
import org.cnftune.score.Outcomes;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Scores;

/** Writes one HTML page that needs no other file and no network. */
public final class Report {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  private Report() {}

  /** Writes the page. Sections for which the content has nothing are left out. */
  public static void write(ReportContent content, Path htmlFile) {
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory()
        .compile(new StringReader(resource("report.mustache")), "report")
        .execute(html, page(content));
    AtomicFile.writeString(htmlFile, html.toString());
  }

  private static Map<String, Object> page(ReportContent content) {
    Map<String, Object> page = new HashMap<>();
    List<String> cautions = new ArrayList<>(content.cautions());
    List<Figure> runFigures = List.of();
    if (!content.runs().isEmpty()) {
      Scores scores = Scores.of(content.runs());
      cautions.addAll(scores.cautions());
      page.put("scores", table(scores));
      ModelCosts.table(content.runs()).ifPresent(table -> page.put("costs", table));
      runFigures = new RunFigures(content, Outcomes.of(content.runs())).all();
    }
    List<Figure> figures = new ArrayList<>(runFigures);
    content.search().ifPresent(search -> figures.addAll(SearchFigures.of(search)));
    page.put("headline", content.headline());
    page.put("details", content.details());
    page.put("applyCommand", content.applyCommand());
    page.put("cautions", cautions.stream().distinct().toList());
    page.put("figures", figures.stream().map(Report::figure).toList());
    page.put("hasProvenance", !content.provenance().isEmpty());
    page.put("provenance", content.provenance().entrySet().stream().map(Report::fact).toList());
    page.put("style", resource("report.css"));
    page.put("echarts", resource(ECHARTS));
    page.put("script", resource("report.js"));
    return page;
  }

  private static Map<String, Object> table(Scores scores) {
    List<List<String>> cells = ScoreFormat.cells(scores, UnaryOperator.identity());
    return Map.of(
        "instances", scores.instances() + (scores.instances() == 1 ? " instance" : " instances"),
        "headings", cells.get(0),
        "rows", cells.stream().skip(1).map(row -> Map.of("cells", row)).toList());
  }

  private static Map<String, String> fact(Map.Entry<String, String> fact) {
    return Map.of("label", fact.getKey(), "text", fact.getValue());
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

  private static String resource(String name) {
    try (InputStream in = Report.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from this installation");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(name + " cannot be read from this installation", e);
    }
  }
}
