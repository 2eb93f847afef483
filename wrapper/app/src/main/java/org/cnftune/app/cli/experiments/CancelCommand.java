package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.app.cluster.Slurm;
import org.cnftune.app.storage.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "cancel",
    description = "Cancel an experiment's Slurm jobs. Finished runs are kept.",
    footer = {"", "Example:", "  cnftune cancel cnftune-out/demo"})
public final class CancelCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "An output folder.")
  Path folder;

  @Override
  public Integer call() {
    String command = OutputFolder.command(folder);
    boolean any = new Slurm(folder).cancel();
    System.out.println(
        any ? "cancelled the jobs of '" + command + "'" : "no Slurm job is queued or running");
    return 0;
  }
}
