package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.EvaluationFolder;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.Tuning;
import org.cnftune.input.InputException;

/** Opens whatever experiment an output folder holds. */
final class Experiments {
  private Experiments() {}

  static Experiment in(Path folder) {
    String command = OutputFolder.command(folder);
    return switch (command) {
      case Plan.COMMAND -> new Tuning(folder);
      case Evaluation.COMMAND -> new EvaluationFolder(folder);
      default ->
          throw InputException.in(
              folder, "holds results of '" + command + "', which has no stages or report");
    };
  }
}
