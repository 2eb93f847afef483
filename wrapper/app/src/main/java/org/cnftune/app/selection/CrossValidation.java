package org.cnftune.app.selection;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cnftune.app.selection.Observations.Row;
import org.cnftune.score.TextTable;
import org.cnftune.score.TextTable.Column;

/** How the selector does on an ASlib scenario, each fold predicted from the other folds alone. */
public final class CrossValidation {
  private static final TextTable TABLE =
      new TextTable(List.of(Column.left(20), Column.right(12), Column.left(0)));

  private record Split(Observations training, Observations heldOut) {}

  private record Fold(Training.Result trained, Observations heldOut) {}

  private final Mode mode;
  private final Observations data;
  private final List<Fold> folds;

  private CrossValidation(Mode mode, Observations data, List<Fold> folds) {
    this.mode = mode;
    this.data = data;
    this.folds = folds;
  }

  /** Trains and tests on every fold of every repetition that the scenario lists. */
  public static CrossValidation run(Path folder, Mode mode, long seed, Consumer<String> warnings) {
    AslibScenario scenario = AslibScenario.read(folder, warnings);
    List<Fold> folds =
        splits(scenario).parallelStream()
            .map(split -> new Fold(Training.run(split.training, mode, seed), split.heldOut))
            .toList();
    return new CrossValidation(mode, scenario.data(), folds);
  }

  private static List<Split> splits(AslibScenario scenario) {
    List<Split> splits = new ArrayList<>();
    for (Map<Integer, Double> folds : scenario.repetitions()) {
      for (Double fold : folds.values().stream().distinct().sorted().toList()) {
        splits.add(
            new Split(
                scenario.data().where(row -> !fold.equals(folds.getOrDefault(row, fold))),
                scenario.data().where(row -> fold.equals(folds.get(row)))));
      }
    }
    return splits;
  }

  /** The results for programs. */
  public String json() {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("par10", par10(Training.Result::model));
    root.put("single_best_par10", singleBest());
    root.put("virtual_best_par10", virtualBest());
    root.put("mode", mode.toString());
    root.put("instances", data.size());
    root.put("algorithms", data.candidates());
    root.put("folds", folds.size());
    ObjectNode modes = root.putObject("modes");
    for (Mode each : mode.contenders()) {
      modes.putObject(each.toString()).put("par10", par10(each)).put("folds_chosen", chosen(each));
    }
    return root.toPrettyString() + "\n";
  }

  /** The results for people. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(data.size() + " instances, " + data.candidates() + " algorithms, ");
    text.append(folds.size() + " folds\n\n");
    text.append(
        TABLE.aligned(
            List.of(
                List.of("", "PAR10", ""),
                row("single best", singleBest(), ""),
                row("selector (" + mode + ")", par10(Training.Result::model), ""),
                row("virtual best", virtualBest(), ""))));
    if (mode == Mode.AUTO) {
      text.append("\nEach mode by itself:\n");
      List<List<String>> rows = new ArrayList<>();
      for (Mode each : mode.contenders()) {
        String note = "chosen in " + chosen(each) + " of " + folds.size() + " folds";
        rows.add(row(each.toString(), par10(each), note));
      }
      text.append(TABLE.aligned(rows));
    }
    return text.toString();
  }

  private static List<String> row(String name, double par10, String note) {
    return List.of(name, String.format(Locale.ROOT, "%.3f", par10), note);
  }

  private long chosen(Mode each) {
    return folds.stream().filter(fold -> fold.trained.mode() == each).count();
  }

  /** As in ASlib's own tables, the single best is chosen with hindsight, on all instances. */
  private double singleBest() {
    int best = data.singleBest();
    return mean(fold -> row -> row.costs()[best]);
  }

  private double virtualBest() {
    return mean(fold -> Row::bestCost);
  }

  private double par10(Mode each) {
    return par10(trained -> Objects.requireNonNull(trained.models().get(each)));
  }

  private double par10(Function<Training.Result, Model> model) {
    return mean(
        fold -> row -> row.costs()[model.apply(fold.trained).decide(row.features()).candidate()]);
  }

  private double mean(Function<Fold, ToDoubleFunction<Row>> cost) {
    return folds.stream()
        .flatMapToDouble(fold -> fold.heldOut.rows().stream().mapToDouble(cost.apply(fold)))
        .average()
        .orElseThrow();
  }
}
