package org.cnftune.app.cluster;

import java.nio.file.Path;
import java.util.List;
import org.cnftune.input.InputException;

/** Work in an output folder, cut into tasks that any process on any machine can take up. */
public interface Experiment {
  /** Tasks that may run side by side, once the stage before has ended. */
  record Stage(String name, List<Integer> tasks, int cores) {
    /** Tasks that take one core each. */
    public Stage(String name, List<Integer> tasks) {
      this(name, tasks, 1);
    }

    public Stage onCores(int count) {
      return new Stage(name, tasks, count);
    }
  }

  /** What is left to do, in order. */
  List<Stage> openStages();

  /** Does one task, or what is left of it. */
  void work(String stage, int task);

  /** How far it is, in a line. */
  String status();

  /** Writes the report of the finished experiment, and returns its file. */
  Path report();

  /** The refusal of a stage that an experiment does not have. */
  static InputException unknown(String stage) {
    return new InputException("this experiment has no stage '" + stage + "'");
  }
}
