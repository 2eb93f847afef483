package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.LocalWorkers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "worker",
    description = "Do one task of an experiment. Other commands and Slurm jobs start these.",
    footer = {"", "Example:", "  cnftune worker cnftune-out/demo search 0"})
public final class WorkerCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "An output folder.")
  Path folder;

  @Parameters(index = "1", paramLabel = "STAGE", description = "Such as search.")
  String stage;

  @Parameters(index = "2", paramLabel = "TASK", description = "The task's number, from 0.")
  int task;

  @Option(names = "--follow-parent", description = "End when standard input closes.")
  boolean followParent;

  @Override
  public Integer call() {
    if (followParent) {
      LocalWorkers.followParent();
    }
    Experiment experiment = Experiments.in(folder);
    if (experiment.openStages().stream()
        .anyMatch(open -> open.name().equals(stage) && open.tasks().contains(task))) {
      experiment.work(stage, task);
    } else {
      System.err.println(
          "cnftune: " + folder + " has no open task " + task + " in a stage '" + stage + "'");
    }
    return 0;
  }
}
