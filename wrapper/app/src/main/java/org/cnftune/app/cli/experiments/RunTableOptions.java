package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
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

  /**
   * A system that lacks its hard runs would lead the table, so gaps are refused unless asked for.
   */
  List<RunRecord> read(Path table) {
    List<RunRecord> runs =
        RunTable.read(table, cutoff == null ? OptionalDouble.empty() : OptionalDouble.of(cutoff));
    List<String> gaps = Outcomes.of(runs).gaps();
    if (!common && !gaps.isEmpty()) {
      throw InputException.in(
          table,
          String.join("; ", gaps)
              + ". Add the missing runs, or give --common to score only the instances that every system ran");
    }
    return runs;
  }
}
