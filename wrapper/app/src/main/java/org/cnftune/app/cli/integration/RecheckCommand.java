package org.cnftune.app.cli.integration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.cli.experiments.EvaluationOptions;
import org.cnftune.app.evaluation.Recheck;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.scenario.Duration;
import org.cnftune.app.storage.SearchResult;
import org.cnftune.solver.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "recheck",
    description =
        "Check that a search's gain still holds. Exits 1 if the result is clearly slower, answers otherwise or no longer runs.",
    footer = {
      "",
      "Example:",
      "  cnftune recheck cnftune-out/formulas --instances new/ --out recheck/"
    })
public final class RecheckCommand implements Callable<Integer> {
  /** About what starting Java has taken of {@code --time} before this command runs. */
  private static final double START_UP_SECONDS = 0.5;

  @Mixin ResultOptions result;

  @Option(
      names = "--instances",
      paramLabel = "DIR|LIST",
      required = true,
      description = "The formulas to time it on.")
  Path instances;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "The wall-clock time of the whole command (default: 2m).")
  String time = "2m";

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default: 1).")
  int jobs = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new folder for summary.json and the report.")
  Path folder;

  @Override
  public Integer call() {
    Countdown clock =
        new Countdown(Optional.of(Duration.seconds(time)), START_UP_SECONDS, System::nanoTime);
    SearchResult found = result.read();
    List<Instance> given =
        found.client().isPresent()
            ? Instances.loadAny(instances, List.of())
            : Instances.load(instances);
    return Recheck.run(found, given, clock, EvaluationOptions.checkedJobs(jobs), folder) ? 0 : 1;
  }
}
