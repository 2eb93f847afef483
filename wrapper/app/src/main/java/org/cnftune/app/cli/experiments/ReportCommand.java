package org.cnftune.app.cli.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.report.ImportanceTables;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.tuning.Tuning;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Scores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write the HTML report of a finished search or evaluation.",
    footer = {"", "Example:", "  cnftune report cnftune-out/demo"})
public final class ReportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "An output folder.")
  Path folder;

  @Option(
      names = "--importance",
      description =
          "In place of the report, print what each part of a search's winner adds, and fANOVA's shares.")
  boolean importance;

  @Mixin FormatOptions format;

  @Mixin RunTableOptions table;

  @Override
  public Integer call() {
    if (importance) {
      ScoreFormat chosen = format.chosen();
      ImportanceTables tables = new ImportanceTables(new Tuning(folder).findings());
      FormatOptions.print(tables.write(chosen), tables.cautions());
      return 0;
    }
    if (format.isGiven()) {
      throw new InputException(
          "--format and --json need --importance; 'cnftune score' prints the scores");
    }
    boolean onlyRuns = !OutputFolder.hasPlan(folder) && Files.exists(folder.resolve("runs.csv"));
    System.out.println(onlyRuns ? reportOnRuns() : Experiments.in(folder).report());
    return 0;
  }

  /** A table of runs from elsewhere has no plan, so the report can only name the best system. */
  private Path reportOnRuns() {
    List<RunRecord> runs = table.read(folder);
    List<String> systems = runs.stream().map(RunRecord::system).distinct().toList();
    Scores scores = Scores.of(runs);
    scores.cautions().forEach(caution -> System.err.println("cnftune: warning: " + caution));
    String best = scores.singleBest().name();
    String baseline = systems.contains(RunRecord.ORIGINAL) ? RunRecord.ORIGINAL : best;
    List<String> others = systems.stream().filter(system -> !system.equals(baseline)).toList();
    Path file = folder.resolve(Layout.REPORT);
    Report.write(
        new ReportContent(
            "Runs in " + InstanceSets.names(List.of(folder)).get(0),
            scores.leaders(system -> true).orElseThrow(),
            List.of(),
            List.of(),
            "",
            List.of(),
            runs,
            baseline,
            others,
            Optional.empty(),
            List.of(),
            Map.of("runs", "runs.csv")),
        file);
    return file;
  }
}
