package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.evaluation.Systems;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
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

  @Option(names = "--mode", paramLabel = "MODE", description = SelectCommand.MODES)
  Mode mode = Mode.AUTO;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    Grouping grouping = Grouping.by(options.groupBy);
    List<Fingerprinted> formulas = options.read(options.instances);
    Systems systems = options.systems(formulas.get(0).kind());
    SelectorReport report =
        new SelectorTraining(
                options.plan(formulas, systems, options.folder),
                Optional.ofNullable(testInstances)
                    .map(
                        source ->
                            options.plan(
                                options.read(List.of(source)),
                                systems,
                                options.folder.resolve("test"))),
                grouping,
                SelectCommand::warn)
            .run(options.folder, options.jobs(), mode);
    System.out.print(json ? report.json() : report.text());
    report.cautions().forEach(SelectCommand::warn);
    return 0;
  }
}
