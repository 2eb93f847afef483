package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.cnftune.app.cli.formulas.OrderingOptions;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.Systems;
import org.cnftune.app.scenario.Instances;
import org.cnftune.input.InputException;
import org.cnftune.solver.Limits;
import picocli.CommandLine.Option;

/** The options that say which systems run on which instances. */
final class EvaluationOptions {
  @Option(
      names = "--instances",
      paramLabel = "DIR|LIST",
      required = true,
      description = "A folder of formulas, or a file that lists them.")
  Path instances;

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "A solver to run every ordering with; repeat it for more (default: each ordering's own, else sat4j).")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--ordering",
      paramLabel = "FILE",
      description = "An ordering to run beside the original order; repeat it for more.")
  List<String> orderings = new ArrayList<>();

  @Option(names = "--cutoff", paramLabel = "SECONDS", description = "CPU limit (default: 300).")
  double cutoff = Limits.DEFAULT_CUTOFF;

  @Option(names = "--memory-limit", paramLabel = "MB", description = "Default: 4096.")
  int megabytes = Limits.DEFAULT_MEGABYTES;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default: 1).")
  private int jobs = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The output folder. Repeating the command goes on where it stopped.")
  Path folder;

  Limits limits() {
    return new Limits(cutoff, megabytes);
  }

  int jobs() {
    return checkedJobs(jobs);
  }

  /** The original order with each solver first, then the orderings. */
  List<Candidate> candidates() {
    Systems systems = new Systems(solvers, Instances.kind(Instances.load(instances).get(0)));
    for (String source : new LinkedHashSet<>(orderings)) {
      systems.add(source, OrderingOptions.load(source));
    }
    return systems.candidates();
  }

  static int checkedJobs(int jobs) {
    if (jobs < 1 || jobs > 10_000) {
      throw new InputException("--jobs takes a number from 1 to 10000");
    }
    return jobs;
  }
}
