package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Outcomes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table of runs is read. */
final class RunTableOptions {
  @Option(
      names = "--cutoff",
      paramLabel = "SECONDS",
      description =
          "Longer runs of a table count as unsolved. Default: the cutoff recorded with the runs.")
  @Nullable Double cutoff;

  @Option(
      names = "--common",
      description = "If a table lacks runs, score only the instances that every system ran.")
  boolean common;

  @Option(
      names = "--systems",
      paramLabel = "A,B",
      description = "Score these systems of a table alone. The paper's IPC score compares two.")
  List<String> systems = new ArrayList<>();

  /**
   * A system that lacks its hard runs would lead the table, so gaps are refused unless asked for.
   */
  List<RunRecord> read(Path table) {
    List<RunRecord> runs =
        chosen(
            table,
            RunTable.read(
                table, cutoff == null ? OptionalDouble.empty() : OptionalDouble.of(cutoff)));
    List<String> gaps = Outcomes.of(runs).gaps();
    if (!common && !gaps.isEmpty()) {
      throw InputException.in(
          table,
          String.join("; ", gaps)
              + ". Add the missing runs, or give --common to score only the instances that every system ran");
    }
    return runs;
  }

  /** A system's own name may hold a comma. */
  private List<RunRecord> chosen(Path table, List<RunRecord> runs) {
    if (systems.isEmpty()) {
      return runs;
    }
    List<String> known = runs.stream().map(RunRecord::system).distinct().toList();
    List<String> wanted =
        systems.stream()
            .flatMap(
                value ->
                    known.contains(value)
                        ? Stream.of(value)
                        : Stream.of(value.split(",", -1)).map(String::strip))
            .toList();
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw InputException.in(
            table, "has no system '" + name + "'; its systems are " + String.join(", ", known));
      }
    }
    return runs.stream()
        .filter(run -> wanted.contains(run.system()))
        .sorted(Comparator.comparingInt(run -> wanted.indexOf(run.system())))
        .toList();
  }
}
