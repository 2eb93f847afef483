package org.cnftune.lab.study.real;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.tuning.plan.Countdown;
import org.cnftune.app.tuning.plan.Plan;
import org.cnftune.app.tuning.results.Summary;
import org.cnftune.input.InputException;
import org.cnftune.internal.Json;
import org.cnftune.internal.TextFile;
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
    return Files.exists(Summary.file(folder));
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
    return Summary.in(folder);
  }

  /** All fields of its summary. */
  JsonNode figures() {
    return Json.parse(Summary.file(folder), TextFile.read(Summary.file(folder)));
  }

  double typicalSpeedup() {
    return figures().path("typical_speedup").asDouble();
  }

  boolean isFaster() {
    return summary().verdict().equals(Verdict.FASTER.label());
  }

  /** The wall-clock seconds of the whole command. */
  double seconds() {
    return Countdown.storedSeconds(folder);
  }

  List<RunRecord> testRuns() {
    return RunTable.read(folder, OptionalDouble.empty());
  }

  /** The formulas of its search and validation. */
  List<Instance> outsideTest() {
    return Stream.concat(plan().training().stream(), plan().validation().stream())
        .map(PinnedInstance::instance)
        .toList();
  }

  List<Instance> test() {
    return plan().test().stream().map(PinnedInstance::instance).toList();
  }

  /** The test formulas, from the one on which the original took longest. */
  List<Instance> testFromHardest() {
    Map<String, Double> seconds = new HashMap<>();
    testRuns().stream()
        .filter(run -> run.system().equals(RunRecord.ORIGINAL))
        .forEach(run -> seconds.put(run.instance(), run.par(1)));
    return test().stream()
        .sorted(Comparator.comparingDouble(each -> -seconds.getOrDefault(each.name(), 0.0)))
        .toList();
  }

  Candidate original() {
    return new Candidate(RunRecord.ORIGINAL, plan().solver(), Map.of());
  }

  /** The best that the search found, whatever the verdict. */
  Candidate winner(String system) {
    OrderingFile found = OrderingFile.read(folder.resolve("incumbent.json"));
    return new Candidate(
        system, found.solver().orElse(plan().solver()), found.configuration().parameters());
  }
}
