package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.Slurm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "status",
    description = "Show how far an experiment is, and its Slurm jobs.",
    footer = {"", "Example:", "  cnftune status cnftune-out/demo"})
public final class StatusCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "An output folder.")
  Path folder;

  @Override
  public Integer call() {
    Experiment experiment = Experiments.in(folder);
    List<String> jobs = new Slurm(folder).active();
    System.out.println(experiment.status());
    jobs.forEach(System.out::println);
    if (jobs.isEmpty() && !experiment.openStages().isEmpty()) {
      System.out.println(
          "No Slurm job is queued or running. Unless it runs locally, repeat its command to go on (tune needs --resume).");
    }
    return 0;
  }
}
