package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.smac.ModelTime;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;
import org.cnftune.lab.benchmark.Stopwatch.Cost;
import org.cnftune.ordering.Parameter;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.TextTable;

/** A row of the benchmark's table. */
final class Row {
  private Row() {}

  static void print(
      String measure, double value, double baseline, String unit, String against) {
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
