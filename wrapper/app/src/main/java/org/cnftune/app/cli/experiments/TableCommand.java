package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnftune.app.paper.PaperTables;
import org.cnftune.score.ScoreFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "table",
    description = "Print the paper's tables from the folders of several searches.",
    footer = {"", "Example:", "  cnftune table cnftune-out/* --measure ipc --format latex"})
public final class TableCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "A finished search of one solver on one benchmark set.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--measure",
      paramLabel = "MEASURE",
      description = "timeouts, ipc or par10 (default: all three).")
  PaperTables.@Nullable Measure measure;

  @Mixin FormatOptions format;

  @Override
  public Integer call() {
    ScoreFormat chosen = format.chosen();
    PaperTables tables = new PaperTables(folders);
    FormatOptions.print(
        tables.write(
            chosen, measure == null ? List.of(PaperTables.Measure.values()) : List.of(measure)),
        tables.cautions());
    return 0;
  }
}
