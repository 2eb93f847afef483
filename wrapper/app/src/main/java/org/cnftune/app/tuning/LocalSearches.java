package org.cnftune.app.tuning;

import java.nio.file.Path;
import org.cnftune.app.cluster.Experiment.Stage;
import org.cnftune.app.cluster.LocalWorkers;
import org.cnftune.app.evaluation.Progress;

/** Runs searches as workers on this machine, and shows how they are doing. */
record LocalSearches(Path folder, Plan plan, Subject subject) {
  void run(Stage searches) {
    if (searches.tasks().isEmpty()) {
      return;
    }
    SearchProgress state = new SearchProgress(folder, plan, subject);
    Progress progress = new Progress();
    LocalWorkers.run(
        folder, searches, searches.tasks().size(), () -> progress.occasionally(state::line));
    progress.now(state.line());
  }
}
