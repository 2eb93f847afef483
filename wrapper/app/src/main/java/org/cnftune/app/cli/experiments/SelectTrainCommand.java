package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.Groups;
import org.cnftune.app.scenario.Instances;
import org.cnftune.app.selection.Mode;
import org.cnftune.app.selection.SelectorReport;
import org.cnftune.app.selection.SelectorTraining;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains a selector and reports how it does on held-out instances. */
@Command(
    name = "train",
    description = "Run the candidates, train a selector on their times, and test it.",
    footer = {
      "",
      "Example:",
      "  cnftune select train --instances mix/ --solver cadical --cutoff 10 \\",
      "    --ordering a.json --ordering b.json --out selector/"
    })
final class SelectTrainCommand implements Callable<Integer> {
  @Mixin EvaluationOptions options;

  @Option(
      names = "--test-instances",
      paramLabel = "DIR|LIST",
      description = "The formulas to test on (default: a third of --instances).")
  @Nullable Path testInstances;

  @Option(
      names = "--group-by",
      paramLabel = "REGEX",
      description =
          "Formulas whose file names give the same first capture group are related, and are never split.")
  String groupBy = "";

  @Option(names = "--mode", paramLabel = "MODE", description = SelectCommand.MODES)
  Mode mode = Mode.AUTO;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    Groups groups = Groups.by(groupBy);
    List<Candidate> candidates = options.candidates();
    SelectorReport report =
        new SelectorTraining(
                plan(options.instances, candidates),
                Optional.ofNullable(testInstances).map(source -> plan(source, candidates)),
                groups,
                SelectCommand::warn)
            .run(options.folder, options.jobs(), mode);
    System.out.print(json ? report.json() : report.text());
    report.cautions().forEach(SelectCommand::warn);
    return 0;
  }

  private Evaluation plan(Path instances, List<Candidate> candidates) {
    return Evaluation.plan(Instances.load(instances), candidates, options.limits(), options.seed);
  }
}
