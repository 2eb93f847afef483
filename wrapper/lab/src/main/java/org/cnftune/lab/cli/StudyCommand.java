package org.cnftune.lab.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnftune.app.scenario.Duration;
import org.cnftune.input.InputException;
import org.cnftune.lab.study.Pair;
import org.cnftune.lab.study.RealStudy;
import org.cnftune.lab.study.StudyDesign;
import org.cnftune.solver.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    hidden = true,
    description = {
      "Measure what cnftune gains on your families, by space and by solver.",
      "Without --families it studies generated ones, and needs cadical, minisat and berkeley-abc."
    },
    footer = {"", "Example:", "  cnftune study --families families/ --jobs 2 --out study-work"})
final class StudyCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The work folder; repeat the command to go on (default: study-work).")
  Path folder = Path.of("study-work");

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Of each search on a generated family (default: 75s).")
  @Nullable String budget;

  @Option(
      names = "--cutoff",
      paramLabel = "SECONDS",
      description = "Default: 3; with --families 10, but the space 'all' picks its own.")
  @Nullable Double cutoff;

  @Option(
      names = "--share",
      paramLabel = "N",
      description = "A generated test set has 10 N formulas (default: 5).")
  @Nullable Integer share;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of formulas and searches (default: 2026; with --families, 1).")
  @Nullable Long seed;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Only the pairs or tasks whose name holds this; repeat it for more.")
  List<String> filters = new ArrayList<>();

  @Option(names = "--jobs", paramLabel = "N", description = "Cores for each task (default: 1).")
  int jobs = 1;

  @ArgGroup(exclusive = false, heading = "Real families:%n")
  @Nullable RealStudyOptions real;

  @Override
  public Integer call() {
    if (jobs < 1) {
      throw new InputException("--jobs takes a number from 1");
    }
    if (real == null) {
      studyGenerated();
    } else {
      studyReal(real);
    }
    return 0;
  }

  private void studyReal(RealStudyOptions options) {
    if (budget != null || share != null) {
      throw new InputException("--budget and --share are for generated families; see --time");
    }
    StudyDesign design = options.design(checkedCutoff(10), requireNonNullElse(seed, 1L), jobs);
    System.out.println("results: " + new RealStudy(folder, design).run(filters));
  }

  private void studyGenerated() {
    int shares = requireNonNullElse(share, 5);
    if (shares < 1 || shares > 25) {
      throw new InputException("--share takes a number from 1 to 25");
    }
    // A whole search takes about twice its budget.
    double seconds = 2 * Duration.seconds(requireNonNullElse(budget, "75s"));
    for (Pair pair : Pair.chosen(filters)) {
      System.out.println(
          "results: "
              + pair.study(
                  folder,
                  20 * shares,
                  seconds,
                  checkedCutoff(3),
                  requireNonNullElse(seed, 2026L),
                  jobs));
    }
  }

  private double checkedCutoff(double usual) {
    return new Limits(requireNonNullElse(cutoff, usual), Limits.DEFAULT_MEGABYTES).cutoff();
  }
}
