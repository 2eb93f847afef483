package org.cnftune.app.tuning.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;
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

  private static final List<String> NAMES =
      List.of(RunRecord.ORIGINAL, INCUMBENT, "solver", "solver+options", SHUFFLE);

  /** As {@link #of}, but a finished folder has just the systems that it ran. */
  public static TestSystems in(Path folder, TuningProblem problem, Schedule winner) {
    if (!Layout.SUMMARY.isIn(folder)) {
      return of(problem, winner);
    }
    Map<String, Candidate> ran = new TreeMap<>(Comparator.comparingInt(NAMES::indexOf));
    of(problem, winner).all.subList(0, 2).forEach(each -> ran.put(each.name(), each));
    RunStage.TEST
        .runs(folder)
        .forEach(logged -> ran.put(logged.run().system(), logged.candidate()));
    return among(List.copyOf(ran.values()), problem, winner.first());
  }

  /**
   * The original, the winner and the steps between them, which tell what solver, options and
   * ordering each gave. A random shuffle is the control for an ordering. The winner runs as its
   * script, unless it needs no more than the original does: Sat4j's JVM.
   */
  public static TestSystems of(TuningProblem problem, Schedule schedule) {
    SolverConfiguration original = problem.original();
    SolverConfiguration winner = schedule.first();
    boolean solvers = problem.plan().wrapperFolder().isEmpty();
    boolean scripted =
        solvers && !winner.equals(original) && !(original.needsJava() && winner.includes(original));
    List<Candidate> all =
        new ArrayList<>(
            List.of(
                original.named(RunRecord.ORIGINAL),
                scripted ? schedule.named(INCUMBENT) : winner.named(INCUMBENT)));
    if (solvers) {
      for (Candidate step :
          List.of(
              winner.defaults().named("solver"),
              winner.withoutOrdering().named("solver+options"))) {
        if (nameOf(all, step.configuration()).isEmpty()) {
          all.add(step);
        }
      }
      if (winner.rewrites() || !problem.plan().space().is(Plan.Scope.ALL)) {
        all.add(
            winner
                .withoutOrdering()
                .with(Ordering.shuffled(problem.plan().seed()).parameters())
                .named(SHUFFLE));
      }
    }
    return among(all, problem, winner);
  }

  private static TestSystems among(
      List<Candidate> all, TuningProblem problem, SolverConfiguration winner) {
    return new TestSystems(
        all,
        nameOf(all, winner.defaults()),
        nameOf(all, problem.plan().wrapperFolder().isEmpty() ? winner.withoutOrdering() : winner));
  }

  private static Optional<String> nameOf(List<Candidate> all, SolverConfiguration configuration) {
    return all.stream()
        .filter(each -> each.configuration().equals(configuration))
        .map(Candidate::name)
        .findFirst();
  }
}
