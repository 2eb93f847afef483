package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.LocalWorkers;
import org.cnftune.input.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where an {@link Extension}'s experiment runs: here or under Slurm. */
public final class WorkerOptions {
  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Tasks at a time on this machine (default: 1).")
  int jobs = 1;

  @Mixin SlurmOptions slurm;

  /** Refuses stray options, and a folder that Slurm jobs are working in. */
  public void check(Path folder) {
    slurm.check(folder);
  }

  /** The jobs of work that cannot be sent to a cluster. */
  public int jobsHere() {
    if (slurm.wanted) {
      throw new InputException("this study compares wall-clock times on one machine; drop --slurm");
    }
    return EvaluationOptions.checkedJobs(jobs);
  }

  /** Submits the experiment's open stages, or runs them here and prints its status. */
  public void run(Path folder, Experiment experiment) {
    if (slurm.wanted) {
      slurm.submit(folder, experiment);
      return;
    }
    int atOnce = EvaluationOptions.checkedJobs(jobs);
    for (Experiment.Stage stage : experiment.openStages()) {
      LocalWorkers.run(folder, stage, atOnce, () -> {});
    }
    System.out.println(experiment.status());
  }
}
