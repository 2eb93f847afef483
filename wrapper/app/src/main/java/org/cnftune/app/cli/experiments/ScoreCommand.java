package org.cnftune.app.cli.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.input.InputException;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Scores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the scores of a table of runs. */
@Command(
    name = "score",
    description = "Print solved counts, PAR10, PAR2 and IPC scores for a table of runs.",
    footer = {"", "Example:", "  cnftune score runs.csv --cutoff 300 --format latex"})
public final class ScoreCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "RUNS",
      description =
          "A CSV table with instance, system, status and seconds; an ASlib algorithm_runs.arff; or"
              + " a folder that holds runs.csv or algorithm_runs.arff.")
  Path runs;

  @Mixin RunTableOptions table;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), csv, json, markdown or latex.")
  @Nullable ScoreFormat format;

  @Option(names = "--json", description = "The same as --format json.")
  boolean json;

  @Override
  public Integer call() {
    ScoreFormat chosen = format != null ? format : json ? ScoreFormat.JSON : ScoreFormat.TABLE;
    if (json && chosen != ScoreFormat.JSON) {
      throw new InputException("give either --json or --format, not both");
    }
    Scores scores = Scores.of(table.read(runs));
    StandardStreams.write(out -> out.write(chosen.write(scores).getBytes(UTF_8)));
    scores.cautions().forEach(caution -> System.err.println("cnftune: warning: " + caution));
    return 0;
  }
}
