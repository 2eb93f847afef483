package org.cnftune.runs;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;
import org.cnftune.tables.Csv;

/** Reads runs from our own CSV tables and from users' tables with fewer columns. */
final class CsvRuns {
  private static final Set<String> NO_VALUE = Set.of("", "?", "-", "NA", "N/A", "NAN");

  private static final Pattern NAMED_CNF = Pattern.compile("(?i)\\.(cnf|dimacs)(\\.\\w+)?$");

  private final RunRows rules;
  private final int instance;
  private final int system;
  private final int status;
  private final int seconds;
  private final Map<String, OptionalInt> optional;

  /** Other tools' tables of SAT runs may have a column {@code cost} that means something else. */
  private final boolean ownCosts;

  /** The instances on which a run proved an optimum. */
  private final Set<String> optimised = new HashSet<>();

  private CsvRuns(Csv table, RunRows rules) {
    this.rules = rules;
    instance = table.column("instance");
    system = table.column("system");
    status = table.column("status");
    seconds = table.column("seconds");
    optional =
        Stream.of(
                "solver_seconds",
                "rewrite_seconds",
                "seed",
                "cutoff",
                "checked",
                "note",
                "format",
                "cost",
                "wall_seconds",
                "cores")
            .collect(Collectors.toMap(name -> name, table::find));
    ownCosts = column("cost").isPresent() && column("format").isPresent();
    Set<Integer> numeric =
        Stream.concat(
                Stream.of(seconds),
                Stream.of("solver_seconds", "rewrite_seconds", "wall_seconds", "cutoff")
                    .flatMap(name -> column(name).stream().boxed()))
            .collect(Collectors.toSet());
    table.setNumeric(numeric::contains);
    table.eachRow(
        row -> {
          if (StatusWords.of(row.text(status)).equals(Optional.of(RunStatus.OPTIMUM))) {
            optimised.add(row.text(instance));
          }
        });
  }

  static void read(Csv table, RunRows rules) {
    CsvRuns reader = new CsvRuns(table, rules);
    table.eachRow(row -> rules.add(reader.run(row)));
  }

  private RunRecord run(Csv.Row row) {
    if (number(row, "format").orElse(1) != 1) {
      throw refusal(
          row, "has format " + text(row, "format") + ", but this cnftune reads " + RunTable.FORMAT);
    }
    RunStatus ending = status(row);
    double cutoff = rules.cutoff(row.line(), ending, number(row, "cutoff"));
    return new RunRecord(
        rules.name(row.line(), "instance", row.text(instance)),
        rules.name(row.line(), "system", row.text(system)),
        seed(row),
        cutoff,
        result(row, ending, cutoff));
  }

  /** The column {@code seconds} decides; its parts only say how the time was spent. */
  private RunResult result(Csv.Row row, RunStatus ending, double cutoff) {
    boolean untimed = !ending.answered() && absent(row.text(seconds));
    double total = untimed ? cutoff : rules.seconds(row.line(), row.number(seconds));
    double rewrite = rules.seconds(row.line(), number(row, "rewrite_seconds").orElse(0));
    if (rewrite > total) {
      throw refusal(row, "rewrite_seconds exceeds seconds, which must include it");
    }
    double rest = total - rewrite;
    double solver = number(row, "solver_seconds").orElse(rest);
    RunResult result =
        new RunResult(
            ending,
            Math.abs(solver - rest) < 1e-9 ? solver : rest,
            rewrite,
            text(row, "checked").equalsIgnoreCase("true"),
            note(row, ending),
            ownCosts || isMaxSat(row) ? cost(row) : RunResult.NO_COST);
    OptionalDouble wall = number(row, "wall_seconds");
    // Only in our own tables do several cores mean that the wall-clock time counts.
    int cores = column("format").isPresent() ? (int) number(row, "cores").orElse(1) : 1;
    return wall.isPresent() ? result.withWallSeconds(wall.getAsDouble()).onCores(cores) : result;
  }

  /** A run that gave up was not stopped at the cutoff, whenever it ended. */
  private String note(Csv.Row row, RunStatus ending) {
    String note = text(row, "note");
    boolean gaveUp =
        ending == RunStatus.TIMEOUT && !row.text(status).toUpperCase(Locale.ROOT).startsWith("T");
    return note.isEmpty() ? (gaveUp ? "gave up" : "") : note;
  }

  /** A spreadsheet may have written 12 as 12.0. */
  private long cost(Csv.Row row) {
    String cell = text(row, "cost").strip();
    if (absent(cell)) {
      return RunResult.NO_COST;
    }
    if (cell.matches("[1-9]\\d{0,2}[.,]000")) {
      throw refusal(row, "the cost '" + cell + "' may or may not be thousands; write digits only");
    }
    String digits = cell.replaceFirst("[.,]0*$", "");
    if (!digits.matches("\\d+") || new BigInteger(digits).bitLength() >= Long.SIZE) {
      throw refusal(row, "the cost '" + cell + "' is not a whole number from 0 to below 2^63");
    }
    return Long.parseLong(digits);
  }

  /** A MaxSAT run that ends with a model but no proof has stopped short, as at a time limit. */
  private RunStatus status(Csv.Row row) {
    String word = row.text(status).strip();
    RunStatus stated =
        StatusWords.of(word)
            .orElseThrow(
                () -> {
                  List<String> known =
                      Arrays.stream(RunStatus.values()).map(RunStatus::name).toList();
                  return refusal(
                      row,
                      "status '"
                          + word
                          + "' is not one of "
                          + String.join(", ", known)
                          + Spelling.suggestion(word, known));
                });
    return stated == RunStatus.SAT && isMaxSat(row) ? RunStatus.TIMEOUT : stated;
  }

  /**
   * An instance is MaxSAT by its name or by an optimum of its own. One whose name says nothing is
   * like the others.
   */
  private boolean isMaxSat(Csv.Row row) {
    String name = row.text(instance);
    return FormulaKind.ofName(name) == FormulaKind.WCNF
        || optimised.contains(name)
        || ((ownCosts || !optimised.isEmpty()) && !NAMED_CNF.matcher(name).find());
  }

  private long seed(Csv.Row row) {
    try {
      return absent(text(row, "seed")) ? -1 : Long.parseLong(text(row, "seed"));
    } catch (NumberFormatException e) {
      return (long) number(row, "seed").orElse(-1);
    }
  }

  private String text(Csv.Row row, String name) {
    OptionalInt column = column(name);
    return column.isPresent() ? row.text(column.getAsInt()) : "";
  }

  private OptionalDouble number(Csv.Row row, String name) {
    return absent(text(row, name))
        ? OptionalDouble.empty()
        : OptionalDouble.of(row.number(column(name).orElseThrow()));
  }

  private OptionalInt column(String name) {
    return optional.getOrDefault(name, OptionalInt.empty());
  }

  private static boolean absent(String cell) {
    return NO_VALUE.contains(cell.strip().toUpperCase(Locale.ROOT));
  }

  private InputException refusal(Csv.Row row, String cause) {
    return InputException.at(rules.file(), row.line(), cause);
  }
}
