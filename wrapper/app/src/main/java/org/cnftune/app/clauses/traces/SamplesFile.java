package org.cnftune.app.clauses.traces;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cnftune.app.clauses.tracing.Sample;
import org.cnftune.app.clauses.tracing.Trace;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.sat4j.features.ClauseFeatures;
import org.cnftune.tables.Csv;

/** The format of {@code samples.csv}. */
final class SamplesFile {
  static final String NAME = "samples.csv";

  private static final String INSTANCE = "instance";
  private static final String LABEL = "label";
  private static final String LONG_LABEL = "label_long";

  private SamplesFile() {}

  static String header() {
    Stream<String> fixed =
        Stream.of(INSTANCE, "clause", "genesis", "expiry", "time", LABEL, LONG_LABEL);
    return Csv.format(List.of(Stream.concat(fixed, ClauseFeatures.NAMES.stream()).toList()));
  }

  /** Where the run ends within the long horizon, nothing tells if the clause would have served. */
  static String rows(String instance, Trace trace, int longHorizon) {
    List<List<String>> rows = new ArrayList<>();
    for (Sample sample : trace.samples()) {
      List<String> row = new ArrayList<>(List.of(instance));
      Stream.of(sample.clause(), sample.genesis(), sample.expiry(), sample.time())
          .forEach(number -> row.add(number.toString()));
      long later = sample.time() + longHorizon;
      row.add(sample.usefulAt(sample.time()) ? "1" : "0");
      row.add(later >= trace.conflicts() ? "" : sample.usefulAt(later) ? "1" : "0");
      for (float value : sample.features()) {
        row.add(value == (int) value ? Integer.toString((int) value) : Float.toString(value));
      }
      rows.add(row);
    }
    return Csv.format(rows);
  }

  /** The points of each formula, by its name, which must be one of those that were traced. */
  static Map<String, List<Point>> read(Path file, Set<String> traced) {
    Csv table = Csv.read(file, InputLimit.TRACE);
    int instance = table.column(INSTANCE);
    int label = table.column(LABEL);
    int longLabel = table.column(LONG_LABEL);
    int[] columns =
        ClauseFeatures.NAMES.stream().mapToInt(name -> column(file, table, name)).toArray();
    Map<String, List<Point>> points = new HashMap<>();
    table.eachRow(
        row -> {
          if (!traced.contains(row.text(instance))) {
            throw InputException.at(
                file, row.line(), "'" + row.text(instance) + "' is no formula of this trace");
          }
          double[] features = new double[columns.length];
          for (int i = 0; i < features.length; i++) {
            // The solver sees floats, and a threshold must divide them as it did here.
            features[i] = (float) row.number(columns[i]);
            if (Double.isInfinite(features[i])) {
              throw InputException.at(
                  file, row.line(), ClauseFeatures.NAMES.get(i) + " is too large");
            }
          }
          Optional<Boolean> usefulLong =
              row.text(longLabel).isBlank()
                  ? Optional.empty()
                  : Optional.of(isSet(file, row, longLabel, LONG_LABEL));
          points
              .computeIfAbsent(row.text(instance), unused -> new ArrayList<>())
              .add(new Point(features, isSet(file, row, label, LABEL), usefulLong));
        });
    return points;
  }

  private static int column(Path file, Csv table, String feature) {
    return table
        .find(feature)
        .orElseThrow(
            () -> InputException.in(file, "lacks the feature '" + feature + "'; trace again"));
  }

  private static boolean isSet(Path file, Csv.Row row, int column, String name) {
    double value = row.number(column);
    if (value != 0 && value != 1) {
      throw InputException.at(file, row.line(), name + " must be 0 or 1, not " + row.text(column));
    }
    return value == 1;
  }
}
