package org.cnftune.lab.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.app.cli.experiments.WorkerOptions;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.scenario.Duration;
import org.cnftune.input.InputException;
import org.cnftune.lab.study.Study;
import org.cnftune.solver.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    hidden = true,
    description = "Run the study behind results/. Needs cadical, minisat and berkeley-abc.",
    footer = {"", "Example:", "  cnftune study --jobs 2 --out study-work"})
final class StudyCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The work folder; repeat the command to go on (default: study-work).")
  Path folder = Path.of("study-work");

  @Option(names = "--budget", paramLabel = "TIME", description = "Of each search (default: 75s).")
  String budget = "75s";

  @Option(names = "--cutoff", paramLabel = "SECONDS", description = "Default: 3.")
  double cutoff = 3;

  @Option(
      names = "--share",
      paramLabel = "N",
      description = "The sets' sizes: a test set has 10 N formulas (default: 5).")
  int share = 5;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of formulas and searches (default: 2026).")
  long seed = 2026;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Only the pairs whose name holds this.")
  String filter = "";

  @Mixin WorkerOptions workers;

  @Override
  @SuppressWarnings("try") // The folder is held only for its lock.
  public Integer call() {
    if (share < 1 || share > 25) {
      throw new InputException("--share takes a number from 1 to 25");
    }
    workers.check(folder);
    Limits limits = new Limits(cutoff, Limits.DEFAULT_MEGABYTES);
    Study.Settings settings =
        Study.Settings.of(filter, Duration.seconds(budget), limits.cutoff(), share, seed);
    try (OutputFolder held = OutputFolder.claim(folder, Study.COMMAND, settings)) {
      workers.run(folder, new Study(folder));
    }
    return 0;
  }
}
