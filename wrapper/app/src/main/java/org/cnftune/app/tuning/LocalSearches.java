package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.List;
import org.cnftune.app.cluster.LocalWorkers;
import org.cnftune.app.evaluation.Progress;

/** Runs searches as workers on this machine, and shows how they are doing. */
record LocalSearches(Path folder, Plan plan, Subject subject) {
  void run(List<Integer> searches) {
    if (searches.isEmpty()) {
      return;
    }
    SearchProgress state = new SearchProgress(folder, plan, subject);
    Progress progress = new Progress();
    LocalWorkers.run(
        folder, Ledger.STAGE, searches, searches.size(), () -> progress.occasionally(state.line()));
    progress.now(state.line());
  }
}
