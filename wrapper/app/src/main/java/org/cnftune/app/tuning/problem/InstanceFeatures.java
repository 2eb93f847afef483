package org.cnftune.app.tuning.problem;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.instances.SameKind;
import org.cnftune.app.progress.Progress;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Split;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.features.Features;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.tables.Csv;

/** The training instances' features for SMAC's model, kept in the output folder for all workers. */
public final class InstanceFeatures {
  private InstanceFeatures() {}

  /** The feature file's rows for the training instances as CSV, if the scenario names one. */
  public static Optional<String> given(Split split) {
    return split.featureFile().map(file -> Csv.format(given(Path.of(file), split.training())));
  }

  /** cnftune's own features of the training instances as CSV, if they can be had. */
  public static Optional<String> computed(Plan plan) {
    try {
      return computed(plan.split().training()).map(Csv::format);
    } catch (InputException e) {
      System.err.println("cnftune: warning: SMAC gets no features: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** The stored features by instance; none if there is no table. */
  public static Map<String, Map<String, Double>> read(Path folder) {
    Map<String, Map<String, Double>> features = new HashMap<>();
    if (Files.exists(folder.resolve(Layout.FEATURES))) {
      Csv table = Csv.read(folder.resolve(Layout.FEATURES), InputLimit.FEATURES);
      for (Csv.Row row : table.rows()) {
        Map<String, Double> values = new TreeMap<>();
        for (int column = 1; column < table.header().size(); column++) {
          values.put("feature " + column, row.number(column));
        }
        features.put(row.text(0), values);
      }
    }
    return features;
  }

  /** A row is found by the instance's name, its path, or its file name if that is unique. */
  private static List<List<String>> given(Path file, List<PinnedInstance> instances) {
    Csv table = Csv.read(file, InputLimit.FEATURES);
    List<String> surplus = new ArrayList<>();
    Map<String, Csv.Row> byName = new HashMap<>();
    Map<String, List<Csv.Row>> byFileName = new HashMap<>();
    table.eachRow(
        row -> {
          byName.put(row.text(0), row);
          byFileName
              .computeIfAbsent(new File(row.text(0)).getName(), name -> new ArrayList<>())
              .add(row);
        },
        (line, cause) -> surplus.add(line + ": " + cause));
    if (!surplus.isEmpty()) {
      System.err.println(
          "cnftune: warning: "
              + file
              + ":"
              + surplus.get(0)
              + "; as in SMAC, the last cells of "
              + surplus.size()
              + " such rows are left out");
    }
    List<List<String>> rows = new ArrayList<>(List.of(table.header()));
    for (PinnedInstance instance : instances) {
      List<Csv.Row> namesakes =
          byFileName.getOrDefault(new File(instance.file()).getName(), List.of());
      Csv.Row row =
          Optional.ofNullable(byName.get(instance.name()))
              .or(() -> Optional.ofNullable(byName.get(instance.file())))
              .or(() -> namesakes.stream().filter(only -> namesakes.size() == 1).findFirst())
              .orElseThrow(() -> InputException.in(file, "has no row for " + instance.name()));
      double[] values = new double[table.header().size() - 1];
      Arrays.setAll(values, column -> row.number(column + 1));
      rows.add(row(instance, values));
    }
    return rows;
  }

  private static Optional<List<List<String>>> computed(List<PinnedInstance> instances) {
    Features features = Features.standard();
    SameKind same = new SameKind();
    List<String> header = new ArrayList<>(List.of("instance"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    Progress progress = new Progress();
    for (PinnedInstance instance : instances) {
      Formula formula = Dimacs.reread(Path.of(instance.file()));
      same.require(instance.file(), formula.kind());
      Optional<double[]> values = features.of(formula);
      if (values.isEmpty()) {
        System.err.println(
            "cnftune: warning: SMAC gets no features: "
                + instance.name()
                + " is over their budget");
        return Optional.empty();
      }
      rows.add(row(instance, values.get()));
      progress.occasionally(() -> "features: " + (rows.size() - 1) + " of " + instances.size());
    }
    header.addAll(features.names(same.kind()));
    return Optional.of(rows);
  }

  private static List<String> row(PinnedInstance instance, double[] values) {
    List<String> row = new ArrayList<>(List.of(instance.name()));
    Arrays.stream(values).forEach(value -> row.add(Double.toString(value)));
    return row;
  }
}
