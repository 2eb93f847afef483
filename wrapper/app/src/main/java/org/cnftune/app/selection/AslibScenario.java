package org.cnftune.app.selection;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cnftune.app.selection.Observations.Row;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.runs.AslibDescription;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.tables.Arff;

/**
 * An ASlib scenario with its default features, and no feature costs.
 *
 * @param repetitions for each repetition of the cross-validation, the fold of each row in it
 */
record AslibScenario(Observations data, List<Map<Integer, Double>> repetitions) {
  /** ASlib writes a question mark; scenarios exported from R or Python also hold the others. */
  private static final Pattern MISSING = Pattern.compile("(?i)\\?|NA|NaN|[+-]?Inf(inity)?|");

  static AslibScenario read(Path folder, Consumer<String> warnings) {
    if (!Files.isDirectory(folder)) {
      throw InputException.in(folder, "is not a folder that holds an ASlib scenario");
    }
    Path described = folder.resolve("description.txt");
    AslibDescription description = AslibDescription.read(described);
    double cutoff =
        description
            .cutoff()
            .orElseThrow(
                () -> InputException.in(described, "PAR10 needs an algorithm_cutoff_time"));
    List<RunRecord> runs =
        RunTable.read(folder.resolve("algorithm_runs.arff"), OptionalDouble.empty());
    List<String> algorithms = runs.stream().map(RunRecord::system).distinct().sorted().toList();
    Map<String, double[]> costs = Observations.costs(runs, algorithms, cutoff, warnings);
    List<Map<String, Double>> folds = folds(folder.resolve("cv.arff"));
    List<String> instances = inBoth(costs, folds, warnings);
    Map<String, double[]> features =
        features(folder.resolve("feature_values.arff"), description, instances, warnings);
    List<Row> rows =
        instances.stream().map(name -> new Row(at(features, name), at(costs, name), 0)).toList();
    return new AslibScenario(
        new Observations(rows, algorithms.size(), cutoff),
        folds.stream().map(own -> byRow(folder.resolve("cv.arff"), own, instances)).toList());
  }

  private static double[] at(Map<String, double[]> table, String instance) {
    return Objects.requireNonNull(table.get(instance));
  }

  private static List<Map<String, Double>> folds(Path file) {
    Arff table = Arff.read(file, InputLimit.FEATURES);
    int instance = table.column("instance_id");
    int fold = table.column("fold");
    OptionalInt repetition = table.find("repetition");
    Map<Double, Map<String, Double>> folds = new TreeMap<>();
    for (Arff.Row row : table.rows()) {
      double number = repetition.isPresent() ? row.number(repetition.getAsInt()) : 1;
      Double earlier =
          folds
              .computeIfAbsent(number, unused -> new HashMap<>())
              .put(row.text(instance), row.number(fold));
      if (earlier != null && earlier != row.number(fold)) {
        throw InputException.at(file, row.line(), row.text(instance) + " is in two folds");
      }
    }
    if (folds.isEmpty()) {
      throw InputException.in(file, "has no folds");
    }
    return List.copyOf(folds.values());
  }

  private static List<String> inBoth(
      Map<String, double[]> costs, List<Map<String, Double>> folds, Consumer<String> warnings) {
    List<String> listed = folds.stream().flatMap(own -> own.keySet().stream()).distinct().toList();
    List<String> both = listed.stream().filter(costs::containsKey).sorted().toList();
    int lacking = listed.size() + costs.size() - 2 * both.size();
    if (lacking > 0) {
      warnings.accept("instances left out because they have no runs or no fold: " + lacking);
    }
    return both;
  }

  private static Map<Integer, Double> byRow(
      Path file, Map<String, Double> folds, List<String> instances) {
    Map<Integer, Double> byRow = new TreeMap<>();
    for (int row = 0; row < instances.size(); row++) {
      Double fold = folds.get(instances.get(row));
      if (fold != null) {
        byRow.put(row, fold);
      }
    }
    if (byRow.values().stream().distinct().count() < 2) {
      throw InputException.in(file, "needs instances with runs in at least two folds");
    }
    return byRow;
  }

  private static Map<String, double[]> features(
      Path file, AslibDescription description, List<String> instances, Consumer<String> warnings) {
    Arff table = Arff.read(file, InputLimit.FEATURES);
    int instance = table.column("instance_id");
    int[] columns = columns(file, table, description, warnings);
    Map<String, List<Arff.Row>> rows =
        table.rows().stream().collect(groupingBy(row -> row.text(instance)));
    Map<String, double[]> features = new HashMap<>();
    for (String name : instances) {
      List<Arff.Row> own = rows.getOrDefault(name, List.of());
      features.put(name, Arrays.stream(columns).mapToDouble(column -> mean(own, column)).toArray());
    }
    long without = features.values().stream().filter(values -> !Model.hasValue(values)).count();
    if (without > 0) {
      warnings.accept("instances that get the fallback because they have no features: " + without);
    }
    return features;
  }

  private static double mean(List<Arff.Row> repetitions, int column) {
    return repetitions.stream()
        .filter(row -> !MISSING.matcher(row.text(column)).matches())
        .mapToDouble(row -> row.coded(column))
        .average()
        .orElse(Double.NaN);
  }

  private static int[] columns(
      Path file, Arff table, AslibDescription description, Consumer<String> warnings) {
    List<String> names = description.defaultFeatures();
    description.defaultSteps().stream()
        .filter(step -> !description.featureSteps().containsKey(step))
        .forEach(
            step ->
                warnings.accept(
                    "the default step "
                        + step
                        + " is not among the description's feature_steps, so it gives no features"));
    if (description.defaultSteps().isEmpty()) {
      warnings.accept("the description names no default_steps, so every feature is used");
      names =
          table.attributes().stream()
              .filter(n -> !n.matches("(?i)instance_id|repetition"))
              .toList();
    }
    List<Integer> columns = new ArrayList<>();
    for (String name : names) {
      int exact = table.attributes().indexOf(name);
      (exact >= 0 ? OptionalInt.of(exact) : table.find(name))
          .ifPresentOrElse(
              columns::add, () -> warnings.accept(file + " lacks the feature " + name));
    }
    if (columns.isEmpty()) {
      throw InputException.in(file, "has no feature that the description's default_steps provide");
    }
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }
}
