package org.cnftune.app.selection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.features.Features;
import org.cnftune.files.Json;
import org.cnftune.score.Comparison;
import org.cnftune.score.Score;
import org.cnftune.score.Scores;
import org.cnftune.score.TextTable;
import org.cnftune.score.TextTable.Column;

/** How a trained selector did on held-out instances, and which features tell the most. */
public final class SelectorReport {
  private static final int FORMAT = 1;
  private static final int FEATURES_SHOWN = 10;

  private record Ranked(String name, double gainRatio) {}

  private record FirstRun(String name, double seconds, int solved) {}

  private final int trainingInstances;
  private final Training.Result trained;
  private final Optional<FirstRun> preSolver;
  private final SelectorTrial trial;
  private final Map<String, AnswerCheck> checks;
  private final Score original;
  private final Score singleBest;
  private final Score selector;
  private final Score virtualBest;
  private final Comparison comparison;
  private final List<String> cautions;
  private final List<Ranked> ranking;

  SelectorReport(
      List<String> names,
      Observations data,
      Training.Result trained,
      Optional<PreSolver> preSolver,
      SelectorTrial trial,
      Map<String, AnswerCheck> checks) {
    this.checks = checks;
    this.trained = trained;
    this.preSolver =
        preSolver.map(
            own -> new FirstRun(names.get(own.candidate()), own.seconds(), trial.preSolved()));
    this.trial = trial;
    trainingInstances = data.size();
    Scores scores = Scores.of(trial.runs());
    original = named(scores, names.get(0));
    singleBest = named(scores, names.get(trained.model().fallback()));
    selector = named(scores, SelectorTraining.SYSTEM);
    virtualBest = scores.virtualBest();
    comparison = Comparison.of(trial.runs(), singleBest.name(), selector.name(), trial.units());
    cautions =
        Stream.concat(scores.cautions().stream(), comparison.cautions().stream())
            .distinct()
            .toList();
    List<String> features = Features.standard().names();
    double[] ratios = GainRatio.ofFeatures(data, trained.mode(), features.size());
    ranking =
        IntStream.range(0, ratios.length)
            .mapToObj(feature -> new Ranked(features.get(feature), ratios[feature]))
            .sorted(Comparator.comparingDouble(Ranked::gainRatio).reversed())
            .toList();
  }

  /** Sentences on what weakens the results. */
  public List<String> cautions() {
    return cautions;
  }

  /** The results for programs. */
  public String json() {
    ObjectNode root = Json.versioned(FORMAT).put("mode", trained.mode().toString());
    root.put("training_instances", trainingInstances);
    root.put("held_out_instances", comparison.instances());
    root.put("par10", selector.par10()).put("solved", selector.solved());
    root.put("original_par10", original.par10());
    root.put("single_best", singleBest.name()).put("single_best_par10", singleBest.par10());
    root.put("virtual_best_par10", virtualBest.par10());
    gapClosed()
        .ifPresentOrElse(gap -> root.put("gap_closed", gap), () -> root.putNull("gap_closed"));
    root.put("verdict", comparison.verdict().label()).put("speedup", comparison.speedup());
    root.putArray("interval").add(comparison.low()).add(comparison.high());
    root.put("pick_seconds", trial.seconds()).set("picks", Json.tree(trial.picks()));
    preSolver.ifPresent(own -> root.set("pre_solver", Json.tree(own)));
    ObjectNode modes = root.putObject("out_of_bag_par10");
    trained.outOfBag().forEach((mode, par10) -> modes.put(mode.toString(), par10));
    root.set("checked", Json.tree(checks));
    root.set("cautions", Json.tree(cautions));
    ArrayNode features = root.putArray("features");
    ranking.forEach(f -> features.addObject().put("name", f.name).put("gain_ratio", f.gainRatio));
    return root.toPrettyString() + "\n";
  }

  /** The results for people. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(line("Trained on %d instances in mode %s.", trainingInstances, trained.mode()));
    text.append(line("Out-of-bag PAR10: %s.", listed(trained.outOfBag(), "%s %.3f")));
    text.append(line("\nOn %d held-out instances:", comparison.instances())).append(table());
    text.append(
        line(
            "\nAgainst the single best: %s, speed-up %.2f (95 %% interval %.2f to %.2f).",
            comparison.verdict().label().replace('-', ' '),
            comparison.speedup(),
            comparison.low(),
            comparison.high()));
    gapClosed()
        .ifPresent(
            gap ->
                text.append(line("Gap from original to virtual best closed: %.0f %%.", 100 * gap)));
    preSolver.ifPresent(
        own ->
            text.append(
                line(
                    "Pre-solver: %s for %s, which solved %d.",
                    own.name(), Seconds.text(own.seconds()), own.solved())));
    text.append(line("Picks: %s.", listed(trial.picks(), "%s %d")));
    checks.forEach(
        (name, check) ->
            text.append(
                line(
                    check.passed() ? "Checked %s: %s." : "%s is out: %s.",
                    name,
                    check.sentence())));
    text.append(
        line(
            "Charged for the start, reading, features and prediction: %.2f s on average.",
            trial.seconds()));
    List<Ranked> top = ranking.stream().filter(f -> f.gainRatio > 0).limit(FEATURES_SHOWN).toList();
    text.append(line("\nFeatures by information gain ratio:%s", top.isEmpty() ? " all are 0" : ""));
    top.forEach(feature -> text.append(line("  %.3f  %s", feature.gainRatio, feature.name)));
    return text.toString();
  }

  private String table() {
    Map<String, Score> rows = new LinkedHashMap<>();
    rows.put(original.name(), original);
    rows.put("single best (" + singleBest.name() + ")", singleBest);
    rows.put(selector.name(), selector);
    rows.put(virtualBest.name(), virtualBest);
    List<List<String>> cells = new ArrayList<>(List.of(List.of("", "solved", "PAR10")));
    rows.forEach(
        (name, score) ->
            cells.add(
                List.of(
                    name,
                    String.format(Locale.ROOT, "%.1f", score.solved()),
                    String.format(Locale.ROOT, "%.3f", score.par10()))));
    return new TextTable(List.of(Column.left(0), Column.right(6), Column.right(10))).aligned(cells);
  }

  private OptionalDouble gapClosed() {
    double gap = original.par10() - virtualBest.par10();
    return gap > 0
        ? OptionalDouble.of((original.par10() - selector.par10()) / gap)
        : OptionalDouble.empty();
  }

  private static Score named(Scores scores, String name) {
    return scores.systems().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
  }

  private static String listed(Map<?, ?> entries, String format) {
    return entries.isEmpty()
        ? "none"
        : entries.entrySet().stream()
            .map(entry -> String.format(Locale.ROOT, format, entry.getKey(), entry.getValue()))
            .collect(Collectors.joining(", "));
  }

  @FormatMethod
  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }
}
