package org.cnftune.score;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * Lays out rows of text as aligned columns or as Markdown. Cells are written as they are given, and
 * every line ends with a line break.
 *
 * @param columns the layout of each column
 */
public record TextTable(List<Column> columns) {
  /**
   * The layout of a column.
   *
   * @param alignedRight whether cells are padded on their left, as numbers are
   * @param leastWidth its width in aligned text, unless a cell is wider
   */
  public record Column(boolean alignedRight, int leastWidth) {
    /** A column of words. */
    public static Column left(int leastWidth) {
      return new Column(false, leastWidth);
    }

    /** A column of numbers. */
    public static Column right(int leastWidth) {
      return new Column(true, leastWidth);
    }
  }

  /** Keeps its own copy of the columns. */
  public TextTable {
    columns = List.copyOf(columns);
  }

  /** Some columns of words and then some of numbers, each as wide as its cells. */
  public static TextTable of(int words, int numbers) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < words + numbers; i++) {
      columns.add(new Column(i >= words, 0));
    }
    return new TextTable(columns);
  }

  /** The rows with two spaces between their columns. */
  public String aligned(List<List<String>> rows) {
    int[] widths = columns.stream().mapToInt(Column::leastWidth).toArray();
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    return rows.stream().map(row -> alignedRow(row, widths)).collect(joining());
  }

  /** A Markdown table whose first row is the header. */
  public String markdown(List<List<String>> rows) {
    return markdownRow(rows.get(0))
        + markdownRow(columns.stream().map(each -> each.alignedRight() ? "---:" : "---").toList())
        + rows.stream().skip(1).map(TextTable::markdownRow).collect(joining());
  }

  /** One more row of a Markdown table. */
  public static String markdownRow(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private String alignedRow(List<String> row, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - row.get(i).length());
      cells.add(columns.get(i).alignedRight() ? padding + row.get(i) : row.get(i) + padding);
    }
    return String.join("  ", cells).stripTrailing() + "\n";
  }
}
