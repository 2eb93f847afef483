package org.cnftune.lab.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Summary;
import org.cnftune.input.InputException;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Verdict;
import org.cnftune.solver.Instance;

/**
 * One call of {@code tune}, and what it left in its folder.
 *
 * @param name its path within the study
 */
record TuningRun(String name, Path folder) {
  boolean isFinished() {
    return Layout.SUMMARY.isIn(folder);
  }

  /** This run, for a task that builds on it. */
  TuningRun finished() {
    if (!isFinished()) {
      throw new InputException("the task " + name + " must be finished first");
    }
    return this;
  }

  Plan plan() {
    return Plan.in(folder);
  }

  Summary summary() {
    return Layout.SUMMARY.read(folder).orElseThrow();
  }

  /** A system in few enough words for a table. */
  static String brief(Candidate system) {
    return system.configuration().describe(system.solver(), SolverConfiguration.OPTIONS_IN_BRIEF);
  }

  double typicalSpeedup() {
    return summary().typicalSpeedup().orElseThrow();
  }

  boolean isFaster() {
    return summary().verdict().equals(Verdict.FASTER.label());
  }

  /** The wall-clock seconds of the whole command. */
  double seconds() {
    return Layout.TIME.read(folder).map(Layout.UsedTime::seconds).orElse(0.0);
  }

  List<RunRecord> testRuns() {
    return RunTable.read(folder, OptionalDouble.empty());
  }

  List<Instance> test() {
    return plan().split().test().stream().map(PinnedInstance::instance).toList();
  }

  Candidate original() {
    return Candidate.of(RunRecord.ORIGINAL, plan().original().solver(), Map.of());
  }

  /** The best that the search found, whatever the verdict. */
  Candidate winner(String system) {
    OrderingFile found = OrderingFile.read(folder.resolve("incumbent.json"));
    return Candidate.of(
        system,
        found.solver().orElse(plan().original().solver()),
        found.configuration().parameters());
  }
}
