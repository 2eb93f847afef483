package org.cnftune.app.cli;

import static java.util.Optional.ofNullable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.scenario.Duration;
import org.cnftune.app.tuning.Plan;
import org.cnftune.app.tuning.Planner;
import org.cnftune.app.tuning.Request;
import org.cnftune.app.tuning.Tuning;
import org.cnftune.input.InputException;
import org.cnftune.internal.Words;
import org.cnftune.ordering.Space;
import org.cnftune.process.Shutdown;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tune",
    description = "Let SMAC learn an ordering, and check its gain on unseen formulas.",
    footer = {
      "",
      "Examples:",
      "  cnftune tune scenarios/demo.txt",
      "  cnftune tune --instances formulas/ --solver cadical --cutoff 5 --budget 10m"
    })
final class TuneCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "A SMAC scenario file.")
  @Nullable Path scenario;

  @Option(
      names = "--instances",
      paramLabel = "DIR|LIST",
      description = "The formulas to learn from.")
  @Nullable Path instances;

  @Option(
      names = "--test-instances",
      paramLabel = "DIR|LIST",
      description = "The unseen formulas (default: half of the instances, drawn by the seed).")
  @Nullable Path testInstances;

  @Option(
      names = "--solver",
      paramLabel = "S",
      description = "A known name, a program, or a command with {cnf} (default: sat4j).")
  @Nullable String solver;

  @Option(
      names = "--cutoff",
      paramLabel = "SECONDS",
      description = "CPU limit of a run (default: 300).")
  @Nullable Double cutoff;

  @Option(names = "--memory-limit", paramLabel = "MB", description = "Default: 4096.")
  @Nullable Integer megabytes;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description =
          "The search's wall-clock time, such as 90s, 10m or 5d (default: 10m). Validation and test come on top.")
  @Nullable String budget;

  @Option(names = "--space", paramLabel = "paper|structural|full", description = "Default: full.")
  @Nullable Space space;

  @Option(
      names = "--solver-pcs",
      paramLabel = "FILE",
      description = "Also tune the solver's own flags in this .pcs file.")
  @Nullable Path solverPcs;

  @Option(names = "--jobs", paramLabel = "N", description = "Searches side by side (default: 1).")
  @Nullable Integer jobs;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: a new folder in cnftune-out.")
  @Nullable Path out;

  @Option(names = "--resume", description = "Go on with an interrupted run; --out alone is enough.")
  boolean resume;

  @Mixin SlurmOptions slurm;

  @Override
  @SuppressWarnings("try") // The folder is held only for its lock.
  public Integer call() {
    Request request = request();
    Planner planner = new Planner(request);
    Path folder = out == null ? defaultFolder(planner.outputBase()) : out;
    if (OutputFolder.hasPlan(folder) && !resume) {
      throw InputException.in(
          folder, "holds results already; add --resume to go on, or choose another --out");
    }
    slurm.check(folder);
    boolean stored = resume && scenario == null && instances == null;
    Plan plan = stored ? Plan.in(folder).confirmedBy(request) : planner.plan();
    try (OutputFolder held = Tuning.prepare(folder, plan)) {
      if (slurm.wanted) {
        slurm.submit(folder, new Tuning(folder));
      } else {
        runHere(folder);
      }
    }
    return 0;
  }

  private static void runHere(Path folder) {
    Runnable farewell =
        () ->
            System.err.printf(
                "%ninterrupted; the best so far, untested, is %s%ngo on with: cnftune tune --resume --out %s%n",
                folder.resolve("incumbent.json"), Words.quote(folder));
    Shutdown.register(farewell);
    try {
      System.out.print(new Tuning(folder).runHere());
    } finally {
      Shutdown.withdraw(farewell);
    }
  }

  private Request request() {
    return new Request(
        ofNullable(scenario),
        ofNullable(instances),
        ofNullable(testInstances),
        ofNullable(solver),
        ofNullable(cutoff),
        ofNullable(megabytes),
        ofNullable(budget).map(Duration::seconds),
        ofNullable(space),
        ofNullable(solverPcs),
        ofNullable(jobs).map(EvaluationOptions::checkedJobs),
        ofNullable(seed));
  }

  /** The first free one of NAME, NAME-2 and so on, or the last taken one to resume. */
  private Path defaultFolder(Path base) {
    Path source = scenario != null ? scenario : instances;
    if (source == null) {
      throw new InputException(
          resume ? "--resume needs --out" : "name a scenario file or --instances; see --help");
    }
    String name =
        String.valueOf(source.toAbsolutePath().normalize().getFileName())
            .replaceFirst("(?<=.)\\.[^.]*$", "");
    Path taken = base.resolve(name);
    Path free = taken;
    for (int number = 2; Files.exists(free); number++) {
      taken = free;
      free = base.resolve(name + "-" + number);
    }
    return resume ? taken : free;
  }
}
