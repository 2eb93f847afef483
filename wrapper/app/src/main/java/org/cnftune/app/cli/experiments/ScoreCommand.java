package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Scores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin FormatOptions format;

  @Override
  public Integer call() {
    ScoreFormat chosen = format.chosen();
    Scores scores = Scores.of(table.read(runs));
    FormatOptions.print(chosen.write(scores), scores.cautions());
    return 0;
  }
}
