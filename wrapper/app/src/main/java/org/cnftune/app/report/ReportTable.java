package org.cnftune.app.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A table of a report, in plain text.
 *
 * @param id that of its section
 * @param rows the headings first; none if the note says why there is nothing to show
 * @param words how many of the first columns hold words
 */
public record ReportTable(
    String id, String title, List<List<String>> rows, int words, String note) {
  /** A speed-up as tables show it. */
  public static String ratio(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  /** Seconds as tables show them. */
  public static String seconds(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  /** The fields of the template. */
  Map<String, Object> fields() {
    return Map.of(
        "id",
        id,
        "title",
        title,
        "note",
        note,
        "hasRows",
        !rows.isEmpty(),
        "sortable",
        id.equals(FormulaChange.TABLE),
        "headings",
        rows.stream().limit(1).flatMap(row -> cells(row).stream()).toList(),
        "rows",
        rows.stream().skip(1).map(row -> Map.of("cells", cells(row))).toList());
  }

  private List<Map<String, String>> cells(List<String> row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> Map.of("text", row.get(i), "kind", i < words ? "words" : "number"))
        .toList();
  }
}
