package org.cnftune.lab.study;

import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.selection.SelectorTraining;
import org.cnftune.app.tuning.results.Summary;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.internal.AtomicFile;
import org.cnftune.internal.Folders;
import org.cnftune.internal.TextFile;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Comparison;
import org.cnftune.score.Score;
import org.cnftune.score.Scores;
import org.cnftune.score.TextTable;

/** Writes a finished study's tables, with the orderings and runs behind them. */
final class Tables {
  static final String FILE = "README.md";

  private final Layout layout;
  private final List<Pair> pairs;
  private final StringBuilder page = new StringBuilder();

  Tables(Layout layout) {
    this.layout = layout;
    pairs = layout.settings().chosen();
  }

  void write(Path results) {
    Study.Settings settings = layout.settings();
    line("# Study results\n");
    line("Written by `cnftune study`; [the method](../docs/study.md) explains each column.");
    line(
        "Seed %d, %.0f s per search, cutoff %.0f s, %d test formulas per pair. %s.",
        settings.seed(),
        settings.budget(),
        settings.cutoff(),
        layout.count(Layout.Role.TEST),
        OutputFolder.provenance(layout.folder()).getOrDefault("machine", ""));
    overview();
    for (Column column : Column.values()) {
      searches(column, results);
    }
    fresh(results);
    mix(results);
    AtomicFile.writeString(Folders.madeFor(results.resolve(FILE)), page.toString());
  }

  private void overview() {
    line("\n## Speed-ups\n");
    line(
        "PAR10 of the original order over PAR10 of each search's winner, on the test formulas. Bold is the verdict `faster`.");
    line(
        "Where the full space's winner uses no local search, the structural column repeats it, in parentheses.\n");
    header("Pair", "Shuffle", "Paper", "Structural", "Full", "Full and solver options");
    for (Pair pair : pairs) {
      String structural =
          layout.hasSearch(pair, Column.STRUCTURAL)
              ? cell(pair, Column.STRUCTURAL)
              : "(" + cell(pair, Column.FULL) + ")";
      row(
          pair.name(),
          figure(shuffled(pair)),
          cell(pair, Column.PAPER),
          structural,
          cell(pair, Column.FULL),
          cell(pair, Column.OPTIONS));
    }
    row(
        "geometric mean",
        mean(this::shuffled),
        mean(pair -> speedup(pair, Column.PAPER)),
        mean(
            pair ->
                speedup(
                    pair,
                    layout.hasSearch(pair, Column.STRUCTURAL) ? Column.STRUCTURAL : Column.FULL)),
        mean(pair -> speedup(pair, Column.FULL)),
        "");
  }

  private void searches(Column column, Path results) {
    line(
        "\n## Test runs: %s\n",
        column == Column.OPTIONS ? "full space and solver options" : column.label() + " space");
    line("Cells read original / shuffle / winner. PAR10 is in seconds, rewriting included.\n");
    header("Pair", "Timeouts", "PAR10", "IPC", "Speed-up (95 % interval)", "Verdict", "Winner");
    for (Pair pair : pairs.stream().filter(each -> layout.hasSearch(each, column)).toList()) {
      Path search = layout.search(pair, column);
      Summary summary = Summary.in(search);
      Scores scores = Scores.of(runs(search));
      List<Score> systems =
          List.of(
              score(scores, RunRecord.ORIGINAL),
              score(scores, TestSystems.SHUFFLE),
              score(scores, TestSystems.INCUMBENT));
      row(
          pair.name(),
          joined(systems, "%.0f", Score::timeouts),
          joined(systems, "%.3f", Score::par10),
          joined(systems, "%.1f", Score::ipc),
          interval(summary.speedup(), summary.interval().get(0), summary.interval().get(1)),
          summary.verdict(),
          summary.incumbent());
      copy(
          search.resolve("runs.csv"),
          results.resolve("runs").resolve(search.getFileName() + ".csv"));
      if (layout.recommended(pair).contains(column)) {
        copy(
            search.resolve("ordering.json"),
            results.resolve("orderings").resolve(search.getFileName() + ".json"));
      }
    }
  }

  private void fresh(Path results) {
    line("\n## Recommended orderings on fresh formulas\n");
    line(
        "Every winner with the verdict `faster`, on %d further formulas.\n",
        layout.count(Layout.Role.FRESH));
    header("Pair", "Space", "Speed-up (95 % interval)", "Verdict");
    for (Pair pair : pairs) {
      for (Column column : layout.recommended(pair)) {
        Comparison again =
            Comparison.of(runs(layout.fresh(pair)), RunRecord.ORIGINAL, column.label());
        row(
            pair.name(),
            column.label(),
            interval(again.speedup(), again.low(), again.high()),
            again.verdict().label());
        copy(
            layout.fresh(pair).resolve("runs.csv"),
            results.resolve("runs").resolve(pair.name() + "-fresh.csv"));
      }
    }
  }

  private void mix(Path results) {
    Path heldOut = layout.mixSelector().resolve("held-out.csv");
    if (!Files.exists(heldOut)) {
      return;
    }
    List<RunRecord> runs = runs(heldOut);
    Scores all = Scores.of(runs);
    List<String> extras = List.of(Tasks.MIX, SelectorTraining.SYSTEM);
    Scores candidates =
        Scores.of(runs.stream().filter(run -> !extras.contains(run.system())).toList());
    double original = score(all, RunRecord.ORIGINAL).par10();
    double gap = original - candidates.virtualBest().par10();
    line("\n## A mix of all families, with CaDiCaL\n");
    line(
        "%d held-out formulas. The virtual best is over the selector's %d candidates.",
        all.instances(), candidates.systems().size());
    line(
        "The ordering tuned on the mix: %s.\n",
        OrderingFile.read(layout.mixSearch().resolve("incumbent.json")).configuration().describe());
    header("System", "Timeouts", "PAR10", "Speed-up (95 % interval)", "Gap closed");
    List<Score> rows = new ArrayList<>(all.systems());
    rows.add(candidates.virtualBest());
    for (Score system : rows) {
      boolean compared =
          !system.name().equals(RunRecord.ORIGINAL) && all.systems().contains(system);
      String speedup = figure(original / system.par10());
      if (compared) {
        Comparison comparison = Comparison.of(runs, RunRecord.ORIGINAL, system.name());
        speedup = interval(comparison.speedup(), comparison.low(), comparison.high());
      }
      row(
          system.name().equals(Tasks.MIX)
              ? "one ordering tuned on the mix"
              : compared && !extras.contains(system.name())
                  ? "the ordering for " + system.name()
                  : system.name(),
          format("%.0f", system.timeouts()),
          format("%.3f", system.par10()),
          speedup,
          format("%.0f %%", 100 * (original - system.par10()) / gap));
    }
    copy(heldOut, results.resolve("runs").resolve("mix.csv"));
  }

  private double speedup(Pair pair, Column column) {
    return Summary.in(layout.search(pair, column)).speedup();
  }

  private double shuffled(Pair pair) {
    return Comparison.of(
            runs(layout.search(pair, Column.FULL)), RunRecord.ORIGINAL, TestSystems.SHUFFLE)
        .speedup();
  }

  private String cell(Pair pair, Column column) {
    String emphasis = layout.recommended(pair).contains(column) ? "**" : "";
    return layout.hasSearch(pair, column)
        ? emphasis + figure(speedup(pair, column)) + emphasis
        : "";
  }

  private String mean(ToDoubleFunction<Pair> speedup) {
    return figure(StatUtils.geometricMean(pairs.stream().mapToDouble(speedup).toArray()));
  }

  private static List<RunRecord> runs(Path source) {
    return RunTable.read(source, OptionalDouble.empty());
  }

  private static Score score(Scores scores, String system) {
    return scores.systems().stream()
        .filter(each -> each.name().equals(system))
        .findFirst()
        .orElseThrow();
  }

  private static String joined(List<Score> systems, String form, ToDoubleFunction<Score> figure) {
    return String.join(
        " / ", systems.stream().map(each -> format(form, figure.applyAsDouble(each))).toList());
  }

  private static String interval(double speedup, double low, double high) {
    return figure(speedup) + " (" + figure(low) + " to " + figure(high) + ")";
  }

  private static String figure(double value) {
    return format(value < 10 ? "%.2f" : "%.1f", value);
  }

  private static String format(String form, double value) {
    return String.format(Locale.ROOT, form, value);
  }

  private void header(String... cells) {
    page.append(TextTable.of(cells.length, 0).markdown(List.of(List.of(cells))));
  }

  private void row(String... cells) {
    page.append(TextTable.markdownRow(List.of(cells)));
  }

  @FormatMethod
  private void line(String form, Object... values) {
    page.append(String.format(Locale.ROOT, form, values)).append('\n');
  }

  private static void copy(Path from, Path to) {
    AtomicFile.writeString(Folders.madeFor(to), TextFile.read(from));
  }
}
