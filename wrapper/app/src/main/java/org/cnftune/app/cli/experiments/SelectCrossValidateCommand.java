package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnftune.app.selection.CrossValidation;
import org.cnftune.app.selection.Mode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the selector on an ASlib scenario. */
@Command(
    name = "cross-validate",
    description = "Measure the selector on an ASlib scenario, with its folds and default features.",
    footer = {"", "Example:", "  cnftune select cross-validate aslib/SAT12-HAND --json"})
final class SelectCrossValidateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "ASLIB-DIR",
      description =
          "A folder with description.txt, algorithm_runs.arff, feature_values.arff and cv.arff.")
  Path scenario;

  @Option(names = "--mode", paramLabel = "MODE", description = SelectCommand.MODES)
  Mode mode = Mode.AUTO;

  @Option(names = "--seed", paramLabel = "N", description = "The forests' seed. Default: 1.")
  long seed = 1;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    CrossValidation result = CrossValidation.run(scenario, mode, seed, SelectCommand::warn);
    System.out.print(json ? result.json() : result.text());
    return 0;
  }
}
