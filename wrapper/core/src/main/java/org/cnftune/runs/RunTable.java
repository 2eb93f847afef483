package org.cnftune.runs;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.tables.Csv;

/** Reads and writes tables with one row per run. */
public final class RunTable {
  static final String FORMAT = "1";

  private static final List<String> HEADER =
      List.of(
          "instance",
          "system",
          "status",
          "seconds",
          "solver_seconds",
          "rewrite_seconds",
          "seed",
          "cutoff",
          "checked",
          "note",
          "format");

  private RunTable() {}

  /** Writes {@code runs.csv}. Only a table of MaxSAT runs has the column {@code cost}. */
  public static void write(Path file, List<RunRecord> runs) {
    boolean costs = runs.stream().anyMatch(RunTable::isMaxSat);
    boolean walls = runs.stream().anyMatch(run -> run.result().wallSeconds().isPresent());
    boolean cores = runs.stream().anyMatch(run -> run.result().cores().isPresent());
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                with(with(with(HEADER, costs, "cost"), walls, "wall_seconds"), cores, "cores")));
    for (RunRecord run : runs) {
      String cost = run.result().hasCost() ? Long.toString(run.result().cost()) : "";
      OptionalDouble wall = run.result().wallSeconds();
      List<String> timed =
          with(
              with(cells(run), costs, cost),
              walls,
              wall.isPresent() ? plain(BigDecimal.valueOf(wall.getAsDouble())) : "");
      rows.add(with(timed, cores, Integer.toString(run.result().cores().orElse(1))));
    }
    AtomicFile.writeString(file, Csv.format(rows));
  }

  /**
   * Reads a CSV table with at least {@code instance,system,status,seconds} or with a column for
   * each system, an ASlib {@code algorithm_runs.arff}, or a folder that holds one of them.
   *
   * @param cutoff replaces the recorded cutoff; it may exceed it only if no run timed out. When
   *     neither is known, every run must have an answer, and the cutoff is infinite.
   */
  public static List<RunRecord> read(Path path, OptionalDouble cutoff) {
    Path file = Files.isDirectory(path) ? tableIn(path) : path;
    RunRows rows = new RunRows(file, cutoff);
    boolean arff = file.toString().toLowerCase(Locale.ROOT).endsWith(".arff");
    if (arff) {
      AslibRuns.read(file, rows);
    } else {
      readCsv(Csv.read(file, InputLimit.RUNS), rows);
    }
    List<RunRecord> runs = rows.all();
    if (runs.isEmpty()) {
      throw InputException.in(file, "has a header but no runs");
    }
    return runs;
  }

  private static void readCsv(Csv table, RunRows rows) {
    if (BenchExecRuns.fits(table)) {
      BenchExecRuns.read(table, rows);
    } else if (WideRuns.fits(table)) {
      WideRuns.read(table, rows);
    } else {
      CsvRuns.read(table, rows);
    }
  }

  private static boolean isMaxSat(RunRecord run) {
    return run.result().hasCost() || FormulaKind.ofName(run.instance()) == FormulaKind.WCNF;
  }

  private static List<String> with(List<String> cells, boolean wanted, String last) {
    return !wanted ? cells : Stream.concat(cells.stream(), Stream.of(last)).toList();
  }

  private static Path tableIn(Path folder) {
    for (String name : List.of("runs.csv", "algorithm_runs.arff")) {
      if (Files.exists(folder.resolve(name))) {
        return folder.resolve(name);
      }
    }
    throw InputException.in(folder, "holds neither runs.csv nor algorithm_runs.arff");
  }

  private static List<String> cells(RunRecord run) {
    RunResult result = run.result();
    BigDecimal solver = BigDecimal.valueOf(result.solverSeconds());
    BigDecimal rewrite = BigDecimal.valueOf(result.rewriteSeconds());
    return List.of(
        run.instance(),
        run.system(),
        result.status().name(),
        plain(solver.add(rewrite)),
        plain(solver),
        plain(rewrite),
        Long.toString(run.seed()),
        Double.isFinite(run.cutoff()) ? plain(BigDecimal.valueOf(run.cutoff())) : "",
        Boolean.toString(result.checked()),
        result.note(),
        FORMAT);
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
