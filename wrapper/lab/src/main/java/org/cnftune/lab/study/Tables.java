package org.cnftune.lab.study;

import static org.cnftune.lab.tables.MarkdownPage.figure;
import static org.cnftune.lab.tables.MarkdownPage.format;
import static org.cnftune.lab.tables.MarkdownPage.interval;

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
import org.cnftune.lab.tables.MarkdownPage;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Comparison;
import org.cnftune.score.Score;
import org.cnftune.score.Scores;

/** Writes a finished study's tables, with the orderings and runs behind them. */
final class Tables {
  private final Layout layout;
  private final List<Pair> pairs;
  private final MarkdownPage page;

  Tables(Layout layout, Path results) {
    page = new MarkdownPage(results);
    this.layout = layout;
    pairs = layout.settings().chosen();
  }

  void write() {
    Study.Settings settings = layout.settings();
    page.line("# Results on generated families\n");
    page.line(
        "These formulas are generated, and say nothing about real ones. `cnftune study` wrote this page, and docs/study.md has the method.");
    page.line(
        "Seed %d, %.0f s per search, cutoff %.0f s, %d test formulas per pair. %s.",
        settings.seed(),
        settings.budget(),
        settings.cutoff(),
        layout.count(Layout.Role.TEST),
        OutputFolder.provenance(layout.folder()).getOrDefault("machine", ""));
    overview();
    for (Column column : Column.values()) {
      searches(column);
    }
    fresh();
    mix();
    page.write();
  }

  private void overview() {
    page.line("\n## Speed-ups\n");
    page.line(
        "PAR10 of the original order over PAR10 of each search's winner, on the test formulas. Bold is the verdict `faster`.");
    page.line(
        "Where the full space's winner uses no local search, the structural column repeats it, in parentheses.\n");
    page.header("Pair", "Shuffle", "Paper", "Structural", "Full", "Full and solver options");
    for (Pair pair : pairs) {
      String structural =
          layout.hasSearch(pair, Column.STRUCTURAL)
              ? cell(pair, Column.STRUCTURAL)
              : "(" + cell(pair, Column.FULL) + ")";
      page.row(
          pair.name(),
          figure(shuffled(pair)),
          cell(pair, Column.PAPER),
          structural,
          cell(pair, Column.FULL),
          cell(pair, Column.OPTIONS));
    }
    page.row(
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

  private void searches(Column column) {
    page.line(
        "\n## Test runs: %s\n",
        column == Column.OPTIONS ? "full space and solver options" : column.label() + " space");
    page.line("Cells read original / shuffle / winner. PAR10 is in seconds, rewriting included.\n");
    page.header(
        "Pair", "Timeouts", "PAR10", "IPC", "Speed-up (95 % interval)", "Verdict", "Winner");
    for (Pair pair : pairs.stream().filter(each -> layout.hasSearch(each, column)).toList()) {
      Path search = layout.search(pair, column);
      Summary summary = Summary.in(search);
      Scores scores = Scores.of(runs(search));
      List<Score> systems =
          List.of(
              score(scores, RunRecord.ORIGINAL),
              score(scores, TestSystems.SHUFFLE),
              score(scores, TestSystems.INCUMBENT));
      page.row(
          pair.name(),
          joined(systems, "%.0f", Score::timeouts),
          joined(systems, "%.3f", Score::par10),
          joined(systems, "%.1f", Score::ipc),
          interval(summary.speedup(), summary.interval().get(0), summary.interval().get(1)),
          summary.verdict(),
          summary.incumbent());
      page.attach("runs/" + search.getFileName() + ".csv", search.resolve("runs.csv"));
      if (layout.recommended(pair).contains(column)) {
        page.attach("orderings/" + search.getFileName() + ".json", search.resolve("ordering.json"));
      }
    }
  }

  private void fresh() {
    page.line("\n## Recommended orderings on fresh formulas\n");
    page.line(
        "Every winner with the verdict `faster`, on %d further formulas.\n",
        layout.count(Layout.Role.FRESH));
    page.header("Pair", "Space", "Speed-up (95 % interval)", "Verdict");
    for (Pair pair : pairs) {
      for (Column column : layout.recommended(pair)) {
        Comparison again =
            Comparison.of(runs(layout.fresh(pair)), RunRecord.ORIGINAL, column.label());
        page.row(pair.name(), column.label(), interval(again), again.verdict().label());
        page.attach("runs/" + pair.name() + "-fresh.csv", layout.fresh(pair).resolve("runs.csv"));
      }
    }
  }

  private void mix() {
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
    page.line("\n## A mix of all families, with CaDiCaL\n");
    page.line(
        "%d held-out formulas. The virtual best is over the selector's %d candidates.",
        all.instances(), candidates.systems().size());
    page.line(
        "The ordering tuned on the mix: %s.\n",
        OrderingFile.read(layout.mixSearch().resolve("incumbent.json")).configuration().describe());
    page.header("System", "Timeouts", "PAR10", "Speed-up (95 % interval)", "Gap closed");
    List<Score> rows = new ArrayList<>(all.systems());
    rows.add(candidates.virtualBest());
    for (Score system : rows) {
      boolean compared =
          !system.name().equals(RunRecord.ORIGINAL) && all.systems().contains(system);
      String speedup = figure(original / system.par10());
      if (compared) {
        speedup = interval(Comparison.of(runs, RunRecord.ORIGINAL, system.name()));
      }
      page.row(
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
    page.attach("runs/mix.csv", heldOut);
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
        " / ",
        systems.stream()
            .map(each -> String.format(Locale.ROOT, form, figure.applyAsDouble(each)))
            .toList());
  }
}
