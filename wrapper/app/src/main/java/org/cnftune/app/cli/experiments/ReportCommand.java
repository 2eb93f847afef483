package org.cnftune.app.cli.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.report.Report;
import org.cnftune.app.report.ReportContent;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Scores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write the HTML report of a finished search or evaluation.",
    footer = {"", "Example:", "  cnftune report cnftune-out/demo"})
public final class ReportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "An output folder.")
  Path folder;

  @Mixin RunTableOptions table;

  @Override
  public Integer call() {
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
            best + " has the lowest PAR10.",
            List.of(),
            List.of(),
            "",
            List.of(),
            runs,
            baseline,
            others,
            Optional.empty(),
            Map.of("runs", "runs.csv")),
        file);
    return file;
  }
}
