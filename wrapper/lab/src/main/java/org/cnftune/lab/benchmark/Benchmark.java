package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.smac.ModelTime;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;
import org.cnftune.lab.benchmark.Stopwatch.Cost;
import org.cnftune.ordering.Parameter;
import org.cnftune.ordering.Space;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.TextTable;

/** Prints rows of a Markdown table: each measure beside its baseline from the same run. */
public final class Benchmark {
  /** The parts, which can run alone. */
  public enum Part {
    REORDER,
    FEATURES,
    SCALE,
    WRAPPER,
    OVERHEAD,
    JOBS
  }

  private static final int CLAUSES = 6_000_000;

  /** With 600, the walk solves a formula now and then, and SMAC caps the runs after that. */
  private static final int HARD_VARIABLES = 2000;

  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  private final Path folder;
  private final Stopwatch stopwatch;
  private final Optional<Path> givenFormula;

  /** Works in {@code folder}, on the given large formula or one of its own. */
  public Benchmark(Path folder, Optional<Path> formula) {
    this.folder = folder;
    stopwatch = new Stopwatch(folder);
    givenFormula = formula;
  }

  /** Measures one part. */
  public void run(Part part) throws IOException {
    switch (part) {
      case REORDER -> reordering();
      case FEATURES -> features();
      case SCALE -> scale();
      case WRAPPER -> wrapper();
      case OVERHEAD -> overhead();
      case JOBS -> jobs();
    }
  }

  private void reordering() throws IOException {
    Path formula = large();
    List<String> names =
        List.of(
            "`clause_order=own`",
            "`clause_order=direct`",
            "`variable_order=locality`, `polarity=walk_positive`");
    List<Cost> costs =
        stopwatch.medians(
            7,
            true,
            List.of(
                List.of("cadical", "-q", formula.toString()),
                reorder(formula),
                reorder(formula, "clause_order=direct"),
                reorder(formula, "variable_order=locality", "polarity=walk_positive")));
    for (int i = 0; i < names.size(); i++) {
      againstReading("reorder, " + names.get(i), costs.get(i + 1), costs.get(0), formula);
    }
  }

  private void features() throws IOException {
    Path formula = large();
    List<Cost> costs =
        stopwatch.medians(
            3,
            true,
            List.of(List.of("cadical", "-q", formula.toString()), cnftune("features", formula)));
    againstReading("features", costs.get(1), costs.get(0), formula);
  }

  private static void againstReading(String name, Cost cost, Cost reading, Path formula)
      throws IOException {
    row(name + ": time", cost.seconds(), reading.seconds(), "s", "`cadical -q`");
    row(name + ": peak memory", cost.bytes() / 1e6, Files.size(formula) / 1e6, "MB", "the file");
  }

  private void scale() throws IOException {
    Path base = large();
    for (int factor : new int[] {10, 15}) {
      Path formula = folder.resolve("larger.cnf");
      Dimacs.write(new LargeFormula(factor * CLAUSES, 1), formula, THREADS);
      List<Cost> costs = stopwatch.medians(3, true, List.of(reorder(base), reorder(formula)));
      double size = Files.size(formula) / 1e9;
      double baseSize = Files.size(base) / 1e9;
      String name = String.format(Locale.ROOT, "reorder %.2f GB: ", size);
      row(
          name + "time per GB",
          costs.get(1).seconds() / size,
          costs.get(0).seconds() / baseSize,
          "s",
          "the first formula");
      row(
          name + "memory per GB",
          costs.get(1).bytes() / 1e6 / size,
          costs.get(0).bytes() / 1e6 / baseSize,
          "MB",
          "the first formula");
      Files.delete(formula);
    }
  }

  private void wrapper() throws IOException {
    Path tiny =
        Files.writeString(folder.resolve("tiny.cnf"), "p cnf 5 3\n1 -3 0\n2 3 -1 -4 0\n-5 -4 0\n");
    Path classFile = folder.resolve(Nothing.class.getName().replace('.', '/') + ".class");
    Files.createDirectories(classFile.resolveSibling(""));
    try (InputStream in =
        Objects.requireNonNull(Nothing.class.getResourceAsStream("Nothing.class"))) {
      Files.write(classFile, in.readAllBytes());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> call =
        cnftune("wrapper", "--solver", "cadical", tiny, 0, 5, -1, 1, "-sort_literals", "on");
    weights().forEach(weight -> call.addAll(List.of(("-" + weight).split("="))));
    List<Cost> costs =
        stopwatch.medians(
            51,
            false,
            List.of(
                List.of(
                    java,
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-cp",
                    folder.toString(),
                    Nothing.class.getName()),
                call));
    row(
        "one wrapper call",
        1000 * costs.get(1).seconds(),
        1000 * costs.get(0).seconds(),
        "ms",
        "an empty Java program");
  }

  /**
   * The gaps between runs, less the solver's time. SMAC's model delays too few to move a median.
   */
  private void overhead() throws IOException {
    Path formulas = Files.createDirectories(folder.resolve("megabyte"));
    for (int seed = 0; seed < 12; seed++) {
      Dimacs.write(new LargeFormula(58_000, seed), formulas.resolve(seed + ".cnf"));
    }
    List<LoggedRun> runs = search(formulas, 1, 5, "20s");
    double[] gaps = new double[runs.size() - 1];
    for (int i = 0; i < gaps.length; i++) {
      LoggedRun run = runs.get(i + 1);
      gaps[i] = run.elapsed() - runs.get(i).elapsed() - run.run().result().solverSeconds();
    }
    String name = "cost per run inside tune, 1 MB formula: ";
    row(name + "median", 1000 * StatUtils.percentile(gaps, 50), 15, "ms", "the target");
    double model = ModelTime.seconds(OutputFolder.smacFiles(searchFolder(formulas, 1), 0));
    row(name + "mean", 1000 * (StatUtils.sum(gaps) - model) / gaps.length, 15, "ms", "the target");
  }

  /** Every run lasts the whole cutoff, so that their number measures only the time between them. */
  private void jobs() {
    Path formulas = folder.resolve("hard");
    new Batch(Family.RANDOM, HARD_VARIABLES, 1, 16, false).write(formulas, ".cnf");
    row(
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
    row("evaluate --jobs 2: runs per minute", perMinute[1], perMinute[0], "runs", "one job");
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

  private Path large() {
    Path own = folder.resolve("large.cnf");
    if (givenFormula.isEmpty() && !Files.exists(own)) {
      Dimacs.write(new LargeFormula(CLAUSES, 1), own, THREADS);
    }
    return givenFormula.orElse(own);
  }

  private List<String> reorder(Path formula, String... settings) {
    List<String> command =
        cnftune("reorder", formula, "-o", stopwatch.output(), "--set", "sort_literals=on");
    weights().forEach(weight -> command.addAll(List.of("--set", weight)));
    List.of(settings).forEach(setting -> command.addAll(List.of("--set", setting)));
    return command;
  }

  /** All 15, unround and of both signs. */
  private static List<String> weights() {
    List<String> weights = new ArrayList<>();
    for (Parameter parameter : Space.PAPER.parameters()) {
      if (parameter.isWeight()) {
        weights.add(
            String.format(
                Locale.ROOT, "%s=%.4f", parameter.name(), 9 * Math.sin(weights.size() + 1)));
      }
    }
    return weights;
  }

  private static void row(
      String measure, double value, double baseline, String unit, String against) {
    System.out.print(
        TextTable.markdownRow(
            List.of(
                measure,
                figure(value) + " " + unit,
                figure(baseline) + " " + unit + " (" + against + ")",
                String.format(Locale.ROOT, "%.2f", value / baseline))));
  }

  private static String figure(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }
}
