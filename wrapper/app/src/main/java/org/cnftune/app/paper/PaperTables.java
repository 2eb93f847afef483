package org.cnftune.app.paper;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.SearchResult;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
import org.cnftune.files.Json;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Outcomes;
import org.cnftune.score.Score;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Scores;
import org.cnftune.score.Verdict;
import org.cnftune.tables.Csv;

/** Vallati and Maratea's tables: a row for each benchmark set, and a column for each solver. */
public final class PaperTables {
  /** What a table shows. */
  public enum Measure {
    TIMEOUTS("timeouts", "Unsolved test formulas; fewer is better."),
    IPC("IPC score", "IPC compares each cell's two systems alone."),
    PAR10("PAR10", "Mean seconds; the total is over all formulas.");

    private final String title;
    private final String note;

    Measure(String title, String note) {
      this.title = title;
      this.note = note;
    }

    private String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The original's figure and the winner's, over some searches. */
    private List<Double> of(Collection<Cell> cells) {
      int formulas = cells.stream().mapToInt(cell -> cell.scores.instances()).sum();
      return Stream.of(0, 1)
          .map(
              side ->
                  cells.stream()
                      .mapToDouble(
                          cell -> {
                            Score score = cell.scores.systems().get(side);
                            return switch (this) {
                              case TIMEOUTS -> score.timeouts();
                              case IPC -> score.ipc();
                              case PAR10 ->
                                  score.par10() * ((double) cell.scores.instances() / formulas);
                            };
                          })
                      .sum())
          .toList();
    }

    private String rounded(double value) {
      return this == TIMEOUTS
          ? ScoreFormat.count(value)
          : String.format(Locale.ROOT, this == IPC ? "%.2f" : "%.3f", value);
    }
  }

  private record Cell(Path folder, String set, String solver, Scores scores) {}

  private final Table<String, String, Cell> cells = HashBasedTable.create();
  private final List<String> cautions = new ArrayList<>();

  /** The tables of the searches in these folders. */
  public PaperTables(List<Path> folders) {
    Map<Path, Plan> plans = Maps.toMap(folders, Plan::in);
    Map<Path, List<Path>> sets =
        Maps.toMap(folders, folder -> Invocation.sets(folder, Plan.in(folder).split().all()));
    List<Path> sources = sets.values().stream().flatMap(List::stream).distinct().toList();
    List<String> names = InstanceSets.names(sources);
    plans.forEach(
        (folder, plan) ->
            add(
                folder,
                plan,
                sets.getOrDefault(folder, List.of()).stream()
                    .map(source -> names.get(sources.indexOf(source)))
                    .collect(Collectors.joining("+"))));
    if (cells.size() < cells.rowKeySet().size() * cells.columnKeySet().size()) {
      cautions.add("some solvers lack a set, so their totals cannot be compared");
    }
  }

  /** What a reader of the tables should know. */
  public List<String> cautions() {
    return cautions;
  }

  /** The tables of some measures. */
  public String write(ScoreFormat format, List<Measure> measures) {
    return switch (format) {
      case JSON ->
          Json.text(
              Json.tree(
                  ImmutableMap.of(
                      "cells",
                          cells.values().stream()
                              .map(
                                  cell ->
                                      fields(
                                          ImmutableMap.of("set", cell.set, "solver", cell.solver),
                                          List.of(cell),
                                          measures))
                              .toList(),
                      "totals",
                          cells.columnKeySet().stream()
                              .map(
                                  solver ->
                                      fields(
                                          Map.of("solver", solver),
                                          cells.column(solver).values(),
                                          measures))
                              .toList())));
      case CSV -> csv(measures);
      case TABLE, MARKDOWN, LATEX ->
          measures.stream()
              .map(measure -> table(format, measure))
              .collect(Collectors.joining("\n"));
    };
  }

  private void add(Path folder, Plan plan, String set) {
    Summary summary = SearchResult.summaryIn(folder);
    List<String> pair = List.of(RunRecord.ORIGINAL, TestSystems.INCUMBENT);
    List<RunRecord> runs = RunTable.read(folder.resolve(Layout.RUNS), OptionalDouble.empty());
    pair.forEach(Outcomes.of(runs)::forSystem);
    String solver = plan.solvers().get(0).label();
    Cell other = cells.put(set, solver, new Cell(folder, set, solver, Scores.of(runs, pair)));
    if (other != null) {
      throw InputException.in(
          folder,
          "tunes "
              + solver
              + " on "
              + set
              + ", as "
              + other.folder
              + " does; a table takes one search for each set and solver");
    }
    String place = folder + ": ";
    if (!summary.verdict().equals(Verdict.FASTER.label())) {
      cautions.add(
          place + "the verdict is " + summary.verdict() + ", so a better figure may be luck");
    }
    if (plan.space().is(Plan.Scope.ALL) || plan.space().withOptions()) {
      cautions.add(place + "the search tuned more than the order");
    }
    if (runs.stream()
        .anyMatch(run -> run.system().equals(TestSystems.INCUMBENT) && TestTable.wasCut(run))) {
      cautions.add(
          place + "runs of the winner that were stopped to keep to --time count as timeouts");
    }
  }

  private static Map<String, Object> fields(
      Map<String, String> names, Collection<Cell> cells, List<Measure> measures) {
    Map<String, Object> fields = new LinkedHashMap<>(names);
    measures.forEach(measure -> fields.put(measure.key(), measure.of(cells)));
    return fields;
  }

  private String csv(List<Measure> measures) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("set", "solver"),
                measures.stream()
                    .flatMap(each -> Stream.of(each.key() + "_original", each.key() + "_ordered")))
            .toList());
    cells
        .values()
        .forEach(cell -> rows.add(exactRow(cell.set, cell.solver, List.of(cell), measures)));
    cells
        .columnMap()
        .forEach((solver, own) -> rows.add(exactRow("Total", solver, own.values(), measures)));
    return Csv.format(rows);
  }

  private static List<String> exactRow(
      String set, String solver, Collection<Cell> cells, List<Measure> measures) {
    return Stream.concat(
            Stream.of(set, solver),
            measures.stream().flatMap(each -> each.of(cells).stream()).map(ScoreFormat::exact))
        .toList();
  }

  private String table(ScoreFormat format, Measure measure) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(measure.title + ": original" + format.arrow() + "ordered", format::text));
    for (String set : cells.rowKeySet()) {
      rows.add(
          row(
              format.text(set),
              solver -> pair(format, measure, Stream.ofNullable(cells.get(set, solver)).toList())));
    }
    rows.add(row("Total", solver -> pair(format, measure, cells.column(solver).values())));
    return format.table(rows, 1, true, measure.note + " The better one is marked.");
  }

  private List<String> row(String label, UnaryOperator<String> ofSolver) {
    return Stream.concat(Stream.of(label), cells.columnKeySet().stream().map(ofSolver)).toList();
  }

  /** Figures that are printed alike are a tie. */
  private static String pair(ScoreFormat format, Measure measure, Collection<Cell> cells) {
    if (cells.isEmpty()) {
      return "-";
    }
    List<String> shown = measure.of(cells).stream().map(measure::rounded).toList();
    double gain =
        (Double.parseDouble(shown.get(0)) - Double.parseDouble(shown.get(1)))
            * (measure == Measure.IPC ? -1 : 1);
    return (gain < 0 ? format.marked(shown.get(0)) : shown.get(0))
        + format.arrow()
        + (gain > 0 ? format.marked(shown.get(1)) : shown.get(1));
  }
}
