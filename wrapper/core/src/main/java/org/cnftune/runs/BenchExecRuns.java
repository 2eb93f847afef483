package org.cnftune.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.tables.Csv;

/**
 * Reads BenchExec's CSV table. Its three header rows name the tool, the run set and the column, and
 * each run set has a status and a time.
 */
final class BenchExecRuns {
  /** The columns of one run set. */
  private record RunSet(String name, int status, int time, OptionalInt category) {}

  private BenchExecRuns() {}

  static boolean fits(Csv table) {
    return table.header().get(0).equalsIgnoreCase("tool")
        && table.header().stream().noneMatch("status"::equalsIgnoreCase);
  }

  static void read(Csv table, RunRows rules) {
    List<Csv.Row> headers = new ArrayList<>();
    List<RunSet> sets = new ArrayList<>();
    table.setNumeric(column -> sets.stream().anyMatch(set -> set.time() == column));
    table.eachRow(
        row -> {
          if (headers.size() == 2) {
            sets.forEach(set -> add(row, sets.get(0).status(), set, rules));
          } else if (headers.add(row) && headers.size() == 2) {
            sets.addAll(runSets(table.header(), headers.get(0), row, rules));
          }
        });
  }

  /** A system is named after its tool, and after its run set too if a tool has several. */
  private static List<RunSet> runSets(
      List<String> tools, Csv.Row sets, Csv.Row titles, RunRows rules) {
    int[] starts =
        IntStream.range(1, tools.size())
            .filter(column -> titles.text(column).equalsIgnoreCase("status"))
            .toArray();
    if (starts.length == 0) {
      throw InputException.at(
          rules.file(), titles.line(), "BenchExec's third header row has no column 'status'");
    }
    boolean toolsDiffer =
        IntStream.of(starts).mapToObj(tools::get).distinct().count() == starts.length;
    List<RunSet> found = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      int start = starts[i];
      int end = i + 1 < starts.length ? starts[i + 1] : tools.size();
      Function<String, OptionalInt> column =
          title ->
              IntStream.range(start, end)
                  .filter(at -> titles.text(at).toLowerCase(Locale.ROOT).startsWith(title))
                  .findFirst();
      String name = tools.get(start).strip() + (toolsDiffer ? "" : " " + sets.text(start).strip());
      int time =
          Stream.of("cputime", "walltime", "time")
              .flatMapToInt(title -> column.apply(title).stream())
              .findFirst()
              .orElseThrow(
                  () ->
                      InputException.at(
                          rules.file(), titles.line(), name + " has no column 'cputime'"));
      found.add(new RunSet(name, start, time, column.apply("category")));
    }
    return found;
  }

  /** The columns before the first status name the task. An empty status is no run. */
  private static void add(Csv.Row row, int taskColumns, RunSet set, RunRows rules) {
    String word = row.text(set.status()).strip();
    if (word.isEmpty()) {
      return;
    }
    String task =
        IntStream.range(0, taskColumns)
            .mapToObj(row::text)
            .collect(Collectors.joining(" "))
            .strip();
    boolean wrong =
        set.category().stream().anyMatch(column -> row.text(column).equalsIgnoreCase("wrong"));
    RunStatus status =
        wrong
            ? RunStatus.CRASHED
            : StatusWords.of(word)
                .orElse(
                    word.matches("(?i)true|done")
                        ? RunStatus.SAT
                        : word.matches("(?i)false\\b.*") ? RunStatus.UNSAT : RunStatus.CRASHED);
    boolean untimed = !status.answered() && row.text(set.time()).isBlank();
    rules.add(
        row.line(),
        task,
        set.name(),
        status,
        untimed ? OptionalDouble.empty() : OptionalDouble.of(row.number(set.time())),
        wrong ? "wrong answer" : status.answered() || word.matches("(?i)timeout.*") ? "" : word);
  }
}
