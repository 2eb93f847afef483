package org.cnftune.lab.benchmark;

import java.util.List;
import java.util.Locale;
import org.cnftune.score.TextTable;

/** A row of the benchmark's table. */
final class Row {
  private Row() {}

  static void print(String measure, double value, double baseline, String unit, String against) {
    System.out.print(
        TextTable.markdownRow(
            List.of(
                measure,
                figure(value) + " " + unit,
                figure(baseline) + " " + unit + " (" + against + ")",
                String.format(Locale.ROOT, "%.2f", value / baseline))));
  }

  private static String figure(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }
}
