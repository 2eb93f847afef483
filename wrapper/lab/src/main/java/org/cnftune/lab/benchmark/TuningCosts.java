package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Row.print;
import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.smac.ModelTime;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;
import org.cnftune.runs.RunStatus;

/** What tune and evaluate spend beside the solvers. */
final class TuningCosts {
  /** With 600, the walk solves a formula now and then, and SMAC caps the runs after that. */
  private static final int HARD_VARIABLES = 2000;

  private static final List<String> STAGES =
      List.of("pilot", "search", "probe", "validation", "test", "retry");

  private final Stopwatch stopwatch;
  private final Path folder;

  TuningCosts(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
    folder = stopwatch.folder();
  }

  /**
   * The gaps between runs, less the solver's time. SMAC's model delays too few to move a median.
   */
  void overhead() throws IOException {
    Path formulas = Files.createDirectories(folder.resolve("megabyte"));
    for (int seed = 0; seed < 12; seed++) {
      Dimacs.write(
          new LargeFormula(LargeFormula.CLAUSES_PER_MEGABYTE, seed),
          formulas.resolve(seed + ".cnf"));
    }
    List<LoggedRun> runs = search(formulas, 1, 5, "20s");
    double[] gaps = new double[runs.size() - 1];
    for (int i = 0; i < gaps.length; i++) {
      LoggedRun run = runs.get(i + 1);
      gaps[i] = run.elapsed() - runs.get(i).elapsed() - solverSeconds(run);
    }
    double reading =
        1000
            * StatUtils.percentile(
                runs.stream().mapToDouble(TuningCosts::solverSeconds).toArray(), 50);
    String name = "cost per run inside `tune`, 1 MB formula: ";
    print(name + "median", 1000 * StatUtils.percentile(gaps, 50), reading, "ms", "`cadical`");
    double model = ModelTime.seconds(OutputFolder.smacFiles(searchFolder(formulas, 1), 0));
    print(
        name + "mean",
        1000 * (StatUtils.sum(gaps) - model) / gaps.length,
        reading,
        "ms",
        "`cadical`");
  }

  /** The solvers' CPU time in all stages of a whole tuning run, against that of its two cores. */
  void solverShare(Path family, Path out) {
    List<String> command =
        cnftune("tune", "--instances", family, "--solver", "cadical", "--solver", "installed");
    command.addAll(List.of("--space", "all", "--time", "10m", "--jobs", "2"));
    command.addAll(List.of("--group-by", "^(.*?)--", "--out", out.toString()));
    double seconds = stopwatch.once(command, false).seconds();
    double solving =
        STAGES.stream()
            .flatMap(stage -> LoggedRun.reader(out, stage).next().stream())
            .mapToDouble(TuningCosts::solverSeconds)
            .sum();
    String name = "solvers' time in `tune --space all` on " + family.getFileName();
    print(name, solving, 2 * seconds, "s", "two cores, start to verdict");
  }

  private static double solverSeconds(LoggedRun logged) {
    return logged.run().result().solverSeconds();
  }

  /** Every run lasts the whole cutoff, so that their number measures only the time between them. */
  void jobs() {
    Path formulas = folder.resolve("hard");
    new Batch(Family.RANDOM, HARD_VARIABLES, 1, 16, false).write(formulas, ".cnf");
    print(
        "tune --jobs 2: runs per minute",
        timeouts(search(formulas, 2, 0.25, "60s")),
        timeouts(search(formulas, 1, 0.25, "60s")),
        "runs",
        "one job");
    int count = 160;
    new Batch(Family.RANDOM, HARD_VARIABLES, 1, count, false).write(formulas, ".cnf");
    double[] perMinute = new double[2];
    for (int jobs = 1; jobs <= 2; jobs++) {
      List<String> command =
          cnftune(
              "evaluate",
              "--instances",
              formulas,
              "--solver",
              "cadical",
              "--cutoff",
              0.25,
              "--jobs",
              jobs,
              "--out",
              folder.resolve("evaluate-" + jobs));
      perMinute[jobs - 1] = 60 * count / stopwatch.once(command, false).seconds();
    }
    print("evaluate --jobs 2: runs per minute", perMinute[1], perMinute[0], "runs", "one job");
  }

  private static int timeouts(List<LoggedRun> runs) {
    if (!runs.stream().allMatch(logged -> logged.run().result().status() == RunStatus.TIMEOUT)) {
      throw new IllegalStateException("a run ended before its cutoff, so runs cannot be counted");
    }
    return runs.size();
  }

  private List<LoggedRun> search(Path formulas, int jobs, double cutoff, String budget) {
    Path out = searchFolder(formulas, jobs);
    stopwatch.once(
        cnftune(
            "tune",
            "--instances",
            formulas,
            "--solver",
            "cadical",
            "--cutoff",
            cutoff,
            "--budget",
            budget,
            "--jobs",
            jobs,
            "--out",
            out),
        false);
    return LoggedRun.reader(out, "search").next();
  }

  private Path searchFolder(Path formulas, int jobs) {
    return folder.resolve(formulas.getFileName() + "-" + jobs);
  }
}
