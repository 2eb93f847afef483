package org.cnftune.score;

import java.util.ArrayList;
import java.util.List;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** Builds runs for tests. */
final class Runs {
  static final double CUTOFF = 100;

  final List<RunRecord> all = new ArrayList<>();

  /** One run on each of the instances i0, i1 and so on; those over the cutoff time out. */
  Runs times(String system, double... seconds) {
    for (int i = 0; i < seconds.length; i++) {
      RunStatus status = seconds[i] > CUTOFF ? RunStatus.TIMEOUT : RunStatus.SAT;
      run(system, "i" + i, status, Math.min(seconds[i], CUTOFF), 0);
    }
    return this;
  }

  Runs run(String system, String instance, RunStatus status, double solver, double rewrite) {
    RunResult result = new RunResult(status, solver, rewrite, false, "");
    all.add(new RunRecord(instance, system, -1, CUTOFF, result));
    return this;
  }
}
