package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.EvaluationFolder;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.scenario.Instances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "evaluate",
    description = "Run solvers and orderings on instances, interleaved, and score them.",
    footer = {
      "",
      "Example:",
      "  cnftune evaluate --instances new/ --ordering ordering.json --out check/"
    })
public final class EvaluateCommand implements Callable<Integer> {
  @Mixin EvaluationOptions options;
  @Mixin SlurmOptions slurm;

  @Override
  @SuppressWarnings("try") // The folder is held only for its lock.
  public Integer call() {
    Path folder = options.folder;
    int jobs = options.jobs();
    slurm.check(folder);
    Evaluation evaluation =
        Evaluation.plan(
            Instances.load(options.instances),
            options.candidates(),
            options.limits(),
            options.seed);
    if (slurm.wanted) {
      try (OutputFolder held = OutputFolder.claim(folder, Evaluation.COMMAND, evaluation)) {
        EvaluationFolder experiment = new EvaluationFolder(folder);
        experiment.divide(jobs);
        slurm.submit(folder, experiment);
      }
    } else {
      evaluation.run(folder, jobs);
      System.out.print(new EvaluationFolder(folder).conclude());
    }
    return 0;
  }
}
