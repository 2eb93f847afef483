package org.cnftune.app.tuning.problem;

import java.nio.file.Path;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.LocalWorkers;
import org.cnftune.app.runs.Target;
import org.cnftune.app.tuning.space.TuningTarget;

/**
 * Where a search's runs take place, and its clock. A simulation overrides these, to search on
 * made-up or recorded runs.
 */
public interface Testbed {
  /** Real solvers, real time, and a process for each task. */
  Testbed MACHINE = new Testbed() {};

  default Target open(TuningTarget target) {
    return target.open();
  }

  default long nanoTime() {
    return System.nanoTime();
  }

  /** Does the tasks of a stage side by side. */
  default void work(Path folder, Experiment.Stage stage, Runnable meanwhile) {
    LocalWorkers.run(folder, stage, meanwhile);
  }
}
