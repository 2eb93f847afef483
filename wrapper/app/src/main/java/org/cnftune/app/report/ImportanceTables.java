package org.cnftune.app.report;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cnftune.files.Json;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Speedup;
import org.cnftune.tables.Csv;

/**
 * The ablation, and fANOVA's shares where its forest explains enough, in the formats of a score
 * table.
 */
public final class ImportanceTables {
  /**
   * An ablation's value is a speed-up with its interval. fANOVA's is a share of the variance, with
   * one deviation to each side.
   */
  record Row(String method, String part, double value, double low, double high) {
    static Row of(String part, Speedup speedup) {
      return new Row("ablation", part, speedup.estimate(), speedup.low(), speedup.high());
    }
  }

  private static final int MOST_EFFECTS = 30;

  private final Ablation ablation;
  private final List<Row> shares = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();

  public ImportanceTables(SearchFindings search) {
    ablation = search.ablation();
    Importance importance = Importance.of(search.history());
    if (importance instanceof Importance.Known known) {
      known.effects().stream()
          .limit(MOST_EFFECTS)
          .forEach(
              each ->
                  shares.add(
                      new Row(
                          "fanova",
                          String.join(" with ", each.parameterWords()),
                          each.share(),
                          Math.max(0, each.share() - each.spread()),
                          Math.min(1, each.share() + each.spread()))));
    } else if (importance instanceof Importance.Unknown unknown
        && !search.history().space().isEmpty()) {
      cautions.add("fANOVA is left out. " + unknown.reason());
    }
    if (ablation.table().rows().isEmpty()) {
      cautions.add(ablation.table().note());
    }
  }

  /** Why something is missing. */
  public List<String> cautions() {
    return cautions;
  }

  /** The tables as text that ends with a line break. */
  public String write(ScoreFormat format) {
    List<Row> parts =
        ablation.parts().stream()
            .filter(unused -> ablation.formulas() > 0)
            .map(each -> Row.of(each.change(), each.speedup()))
            .toList();
    return switch (format) {
      case JSON ->
          Json.text(
              Json.tree(
                  ImmutableMap.of(
                      "formulas",
                      ablation.formulas(),
                      "ablation",
                      parts,
                      "whole",
                      Row.of("all parts", ablation.whole()),
                      "fanova",
                      shares)));
      case CSV ->
          Csv.format(
              Stream.concat(
                      Stream.of(List.of("method", "part", "value", "low", "high")),
                      Stream.concat(parts.stream(), shares.stream())
                          .map(
                              row ->
                                  List.of(
                                      row.method,
                                      row.part,
                                      ScoreFormat.exact(row.value),
                                      ScoreFormat.exact(row.low),
                                      ScoreFormat.exact(row.high))))
                  .toList());
      case TABLE, MARKDOWN, LATEX -> ablationTable(format) + sharesTable(format);
    };
  }

  private String ablationTable(ScoreFormat format) {
    List<List<String>> rows = ablation.table().rows();
    return rows.isEmpty()
        ? ""
        : format.table(
            escaped(format, rows),
            2,
            true,
            "Each part is added to those above, on " + ablation.formulas() + " formulas.");
  }

  private String sharesTable(ScoreFormat format) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("parameters", "share of variance", "range")));
    shares.forEach(
        row ->
            rows.add(
                List.of(
                    row.part, percent(row.value), percent(row.low) + " to " + percent(row.high))));
    return shares.isEmpty()
        ? ""
        : "\n"
            + format.table(
                escaped(format, rows),
                1,
                false,
                "By fANOVA; the range is one deviation between trees.");
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }

  private static List<List<String>> escaped(ScoreFormat format, List<List<String>> rows) {
    return rows.stream().map(row -> row.stream().map(format::text).toList()).toList();
  }
}
