package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.EvaluationFolder;
import org.cnftune.app.evaluation.Systems;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Comparisons;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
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
    Grouping grouping = Grouping.by(options.groupBy);
    List<Fingerprinted> formulas = options.read(options.instances);
    Systems systems = options.systems(formulas.get(0).kind());
    Evaluation evaluation = options.plan(formulas, systems, folder);
    List<PinnedInstance> trained = systems.trained();
    Groups groups =
        grouping.find(
            trained.isEmpty()
                ? formulas
                : Fingerprinted.reread(
                    Stream.concat(evaluation.instances().stream(), trained.stream()).toList(),
                    jobs));
    Map<Candidate, String> candidates = systems.candidates();
    try (OutputFolder held = OutputFolder.claim(folder, Evaluation.COMMAND, evaluation)) {
      Layout.GROUPS.write(folder, groups);
      if (evaluation.candidates().stream()
          .map(each -> each.withVersion(""))
          .toList()
          .equals(List.copyOf(candidates.keySet()))) {
        Layout.COMPARISONS.write(
            folder, Comparisons.of(candidates, evaluation.instances(), trained, groups));
      }
      if (slurm.wanted) {
        EvaluationFolder experiment = new EvaluationFolder(folder);
        experiment.divide(jobs);
        slurm.submit(folder, experiment);
        return 0;
      }
    }
    evaluation.run(folder, jobs);
    System.out.print(new EvaluationFolder(folder).conclude());
    return 0;
  }
}
