package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.Slurm;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send an experiment to a cluster. */
final class SlurmOptions {
  @Option(
      names = "--slurm",
      description = "Submit the work as Slurm jobs, --jobs tasks wide, and return.")
  boolean wanted;

  @Option(names = "--partition", paramLabel = "NAME", description = "The Slurm partition.")
  @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "The Slurm account.")
  @Nullable String account;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTIONS",
      description = "Further sbatch options, as in --sbatch='--time=6-0 --mem=8G'.")
  List<String> further = new ArrayList<>();

  /** Refuses stray options, and a folder that jobs are working in. */
  void check(Path folder) {
    if (!wanted && !options().isEmpty()) {
      throw new InputException("--partition, --account and --sbatch need --slurm");
    }
    new Slurm(folder).requireIdle();
  }

  /** Refuses runs that this machine cannot give their cores, unless they go to a cluster. */
  void requireCores(int cores) {
    int available = Runtime.getRuntime().availableProcessors();
    if (!wanted && cores > available) {
      throw new InputException(
          "a run needs "
              + cores
              + " cores, and this machine has "
              + available
              + "; add --slurm, which asks for that many, or use fewer --cores");
    }
  }

  void submit(Path folder, Experiment experiment) {
    List<Experiment.Stage> stages = experiment.openStages();
    new Slurm(folder).submit(stages, options()).forEach(System.out::println);
    System.out.println(
        stages.isEmpty()
            ? experiment.status()
            : "Follow it with: cnftune status " + Words.quote(folder));
  }

  private List<String> options() {
    List<String> options = new ArrayList<>();
    if (partition != null) {
      options.add("--partition=" + partition);
    }
    if (account != null) {
      options.add("--account=" + account);
    }
    further.forEach(words -> options.addAll(Words.split(words)));
    return options;
  }
}
