package org.cnftune.app.cli.experiments;

import com.google.common.collect.Maps;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.EvaluationFolder;
import org.cnftune.app.evaluation.Systems;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.SearchResult;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
  @Spec CommandSpec spec;

  @Option(
      names = "--client",
      paramLabel = "COMMAND",
      description = "The client that a result names and that you trust, if it was tuned elsewhere.")
  List<String> clients = new ArrayList<>();

  private record Planned(
      Evaluation evaluation,
      Map<Candidate, String> originals,
      List<Fingerprinted> formulas,
      List<PinnedInstance> trained) {}

  @Override
  @SuppressWarnings("try") // The folder is held only for its lock.
  public Integer call() {
    Path folder = options.folder;
    int jobs = options.jobs();
    slurm.check(folder);
    Grouping grouping = Grouping.by(options.groupBy);
    Planned planned = clientResult().map(this::ofClient).orElseGet(this::ofSolvers);
    Evaluation evaluation = planned.evaluation();
    slurm.requireCores(evaluation.cores());
    Groups groups =
        grouping.find(
            planned.trained().isEmpty()
                ? planned.formulas()
                : Fingerprinted.ofAnyFiles(
                    Stream.concat(evaluation.instances().stream(), planned.trained().stream())
                        .toList(),
                    jobs));
    try (OutputFolder held =
        EvaluationFolder.prepare(
            folder, evaluation, planned.originals(), planned.trained(), groups)) {
      Invocation.note(
          folder, spec.root().commandLine().getParseResult().originalArgs(), options.instances);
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

  private Planned ofSolvers() {
    List<Fingerprinted> formulas = options.read(options.instances);
    Systems systems = options.systems(formulas.get(0).kind());
    return new Planned(
        options.plan(formulas, systems, options.folder),
        systems.candidates(),
        formulas,
        systems.trained());
  }

  private Planned ofClient(SearchResult result) {
    if (options.orderings.size() > 1 || !options.solvers.isEmpty()) {
      throw InputException.in(
          result.folder(),
          "is a client's result, which is compared with that client alone; give no other --ordering or --solver");
    }
    List<Fingerprinted> inputs =
        Fingerprinted.ofAnyFiles(
            options.load(options.instances, source -> Instances.loadAny(source, List.of())).stream()
                .map(PinnedInstance::of)
                .toList(),
            options.jobs());
    Evaluation evaluation =
        Evaluation.of(
            result, Fingerprinted.withoutCopies(inputs), options.limits(), Optional.empty());
    return new Planned(
        evaluation,
        Maps.toMap(evaluation.candidates(), each -> RunRecord.ORIGINAL),
        inputs,
        result.plan().orElseThrow().learnedOn());
  }

  /** A client's result is named by its folder, or by a file in it. */
  private Optional<SearchResult> clientResult() {
    return options.orderings.stream()
        .map(File::new)
        .filter(File::exists)
        .map(each -> each.isFile() ? each.toPath().resolveSibling("") : each.toPath())
        .filter(
            each ->
                OutputFolder.hasPlan(each)
                    && OutputFolder.command(each).equals(Plan.COMMAND)
                    && Plan.in(each).client().isPresent())
        .findFirst()
        .map(each -> SearchResult.in(each, clients));
  }
}
