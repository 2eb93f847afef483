package org.cnftune.runs;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.tables.Csv;
import org.cnftune.tables.NumberStyle;

/**
 * Reads a table with a row for each instance and a column of times for each system, as competitions
 * publish them.
 */
final class WideRuns {
  /** With one of these, the table has a row for each run, and perhaps a misspelt column. */
  private static final Pattern OF_RUNS =
      Pattern.compile("(?i)system|solver|algorithm|status|seconds|(cpu|run)?.?time");

  private static final Pattern NO_SYSTEM =
      Pattern.compile("(?i)(vbs|virtual.?best)\\b.*|variables|vars|clauses|seed|cutoff");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(total|sum|mean|average|median|#? ?solved|score|par.?\\d+):?");

  private WideRuns() {}

  static boolean fits(Csv table) {
    return table.header().size() > 1
        && table.header().stream().noneMatch(OF_RUNS.asMatchPredicate());
  }

  /** A word is an unsolved run, and so is a time of the cutoff or more. An empty cell is no run. */
  static void read(Csv table, RunRows rules) {
    List<Integer> systems = systems(table);
    if (systems.isEmpty()) {
      throw InputException.in(
          rules.file(),
          "has neither the columns instance, system, status and seconds, nor a column of times for each system");
    }
    table.setNumeric(Set.copyOf(systems)::contains);
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    int[] longest = {0};
    table.eachRow(
        row -> {
          if (SUMMARY.matcher(row.text(0)).matches()) {
            throw InputException.at(
                rules.file(),
                row.line(),
                "'" + row.text(0) + "' seems to sum up the rows above; remove this row");
          }
          for (int column : systems) {
            String cell = row.text(column).strip();
            OptionalDouble time =
                isMeantAsTime(cell)
                    ? OptionalDouble.of(row.number(column))
                    : OptionalDouble.empty();
            time.ifPresent(
                seconds -> {
                  longest[0] =
                      seconds > times.getMax()
                          ? 1
                          : longest[0] + (seconds == times.getMax() ? 1 : 0);
                  times.accept(seconds);
                });
            if (!cell.isEmpty()) {
              rules.add(
                  row.line(),
                  row.text(0),
                  table.header().get(column),
                  status(row, cell, time, rules),
                  time,
                  "");
            }
          }
        });
    if (longest[0] > 1 && !rules.hasCutoff()) {
      throw InputException.in(
          rules.file(),
          "its longest time, "
              + times.getMax()
              + ", occurs several times and may stand for a timeout; give --cutoff SECONDS");
    }
  }

  /** A mistyped number must be refused, and not pass for a word. */
  private static boolean isMeantAsTime(String cell) {
    return cell.chars().anyMatch(Character::isDigit)
        && !cell.startsWith(">")
        && StatusWords.of(cell).isEmpty();
  }

  private static RunStatus status(Csv.Row row, String cell, OptionalDouble time, RunRows rules) {
    if (time.isEmpty()) {
      return StatusWords.of(cell)
          .filter(status -> status == RunStatus.MEMOUT)
          .orElse(RunStatus.TIMEOUT);
    }
    if (time.getAsDouble() >= rules.cutoff(row.line(), RunStatus.SAT, OptionalDouble.empty())) {
      return RunStatus.TIMEOUT;
    }
    return FormulaKind.ofName(row.text(0)) == FormulaKind.WCNF ? RunStatus.OPTIMUM : RunStatus.SAT;
  }

  /**
   * A column without a time is a system only if all its words say that a run failed. Others name a
   * family or an answer.
   */
  private static List<Integer> systems(Csv table) {
    BitSet timed = new BitSet();
    BitSet described = new BitSet();
    BitSet failed = new BitSet();
    table.eachRow(
        row -> {
          for (int column = 1; column < table.header().size(); column++) {
            String cell = row.text(column).strip();
            if (!timed.get(column) && !cell.isEmpty()) {
              (NumberStyle.isNumber(cell)
                      ? timed
                      : StatusWords.of(cell).filter(status -> !status.answered()).isPresent()
                          ? failed
                          : described)
                  .set(column);
            }
          }
        });
    failed.andNot(described);
    timed.or(failed);
    return timed.stream()
        .filter(column -> !NO_SYSTEM.matcher(table.header().get(column)).matches())
        .boxed()
        .toList();
  }
}
