package org.cnftune.runs;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.internal.Csv;
import org.cnftune.internal.Spelling;

/** Reads runs from our own CSV tables and from users' tables with fewer columns. */
final class CsvRuns {
  private static final Set<String> NO_VALUE = Set.of("", "?", "-", "NA", "N/A", "NAN");

  private final RunRows rules;
  private final int instance;
  private final int system;
  private final int status;
  private final int seconds;
  private final Map<String, OptionalInt> optional;

  private CsvRuns(Csv table, RunRows rules) {
    this.rules = rules;
    instance = table.column("instance");
    system = table.column("system");
    status = table.column("status");
    seconds = table.column("seconds");
    optional =
        Stream.of(
                "solver_seconds", "rewrite_seconds", "seed", "cutoff", "checked", "note", "format")
            .collect(Collectors.toMap(name -> name, table::find));
  }

  static List<RunRecord> read(Path file, RunRows rules) {
    Csv table = Csv.read(file);
    return table.rows().stream().map(new CsvRuns(table, rules)::run).toList();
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
    return new RunResult(
        ending,
        Math.abs(solver - rest) < 1e-9 ? solver : rest,
        rewrite,
        text(row, "checked").equalsIgnoreCase("true"),
        text(row, "note"));
  }

  private RunStatus status(Csv.Row row) {
    String word = row.text(status).strip();
    try {
      return RunStatus.valueOf(word.toUpperCase(Locale.ROOT).replaceFirst("ISFIABLE$", ""));
    } catch (IllegalArgumentException e) {
      List<String> known = Arrays.stream(RunStatus.values()).map(RunStatus::name).toList();
      throw refusal(
          row,
          "status '"
              + word
              + "' is not one of "
              + String.join(", ", known)
              + Spelling.suggestion(word, known));
    }
  }

  private long seed(Csv.Row row) {
    try {
      return Long.parseLong(text(row, "seed"));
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
