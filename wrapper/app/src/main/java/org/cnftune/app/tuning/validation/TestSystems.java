package org.cnftune.app.tuning.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.ordering.Ordering;
import org.cnftune.runs.RunRecord;

/**
 * The systems of the test.
 *
 * @param solverAlone the name of the system that is the winner's solver with its defaults
 * @param withOptions the name of the system that is the winner without its ordering
 */
public record TestSystems(
    List<Candidate> all, Optional<String> solverAlone, Optional<String> withOptions) {
  /** The system name of the winner. */
  public static final String INCUMBENT = "incumbent";

  /** The system name of the control for an ordering. */
  public static final String SHUFFLE = "shuffle";

  /** As {@link #of}, but a finished folder has just the systems that it ran. */
  public static TestSystems in(Path folder, TuningProblem problem, ParameterValues winner) {
    TestSystems planned = of(problem, winner);
    if (!Files.exists(folder.resolve("summary.json"))) {
      return planned;
    }
    Set<String> ran =
        LoggedRun.reader(folder, TestRuns.STAGE).next().stream()
            .map(logged -> logged.run().system())
            .collect(Collectors.toSet());
    return new TestSystems(
        planned.all.stream().filter(each -> ran.contains(each.name())).toList(),
        planned.solverAlone.filter(ran::contains),
        planned.withOptions.filter(ran::contains));
  }

  /**
   * The original and the winner. After a pilot the steps between them run too, which tells what
   * solver, options and ordering each gave. A random shuffle is the control for an ordering.
   */
  public static TestSystems of(TuningProblem problem, ParameterValues winner) {
    Map<ParameterValues, String> names = new HashMap<>();
    names.put(winner, INCUMBENT);
    names.put(ParameterValues.ORIGINAL, RunRecord.ORIGINAL);
    List<Candidate> all =
        new ArrayList<>(
            List.of(ParameterValues.ORIGINAL.named(RunRecord.ORIGINAL), winner.named(INCUMBENT)));
    if (!(problem.target() instanceof SolverTuningTarget target)) {
      return new TestSystems(all, Optional.of(RunRecord.ORIGINAL), Optional.of(INCUMBENT));
    }
    boolean pilot = problem.plan().hasPilot();
    ParameterValues solver = target.solverAlone(winner);
    ParameterValues options = target.withoutOrdering(winner);
    if (pilot && names.putIfAbsent(solver, "solver") == null) {
      all.add(solver.named("solver"));
    }
    if (names.putIfAbsent(options, "solver+options") == null) {
      all.add(options.named("solver+options"));
    }
    if (!pilot || target.rewrites(winner)) {
      ParameterValues shuffle =
          new ParameterValues(Ordering.shuffled(problem.plan().seed()).parameters());
      all.add(options.with(shuffle).named(SHUFFLE));
    }
    return new TestSystems(
        all, Optional.ofNullable(names.get(solver)), Optional.ofNullable(names.get(options)));
  }
}
