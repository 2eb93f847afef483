package org.cnftune.app.tuning.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.ordering.Ordering;
import org.cnftune.runs.RunRecord;

/**
 * The systems of the test.
 *
 * @param schedule what the search returned
 * @param solverAlone the name of the system that is the single winner's solver with its defaults
 * @param withOptions the name of the system that is the single winner without its ordering
 */
public record TestSystems(
    Schedule schedule,
    List<Candidate> all,
    Optional<String> solverAlone,
    Optional<String> withOptions) {
  /** The system name of the schedule. */
  public static final String DELIVERED = "delivered";

  /** The system name of the single winner. */
  public static final String INCUMBENT = "incumbent";

  /** The system name of the control for an ordering. */
  public static final String SHUFFLE = "shuffle";

  private static final List<String> NAMES =
      List.of(RunRecord.ORIGINAL, DELIVERED, INCUMBENT, "solver", "solver+options", SHUFFLE);

  /**
   * As {@link #of}, but a test that was completed without a schedule stays so, and a finished one
   * has just the systems that it ran.
   */
  public static TestSystems in(Path folder, TuningProblem problem, Schedule schedule) {
    TestSystems planned = of(problem, schedule);
    List<LoggedRun> runs = RunStage.TEST.runs(folder);
    Optional<Summary> summary = Layout.SUMMARY.read(folder);
    if (summary.isPresent() && summary.get().delivered().isEmpty()) {
      Map<String, Candidate> ran = new TreeMap<>(Comparator.comparingInt(NAMES::indexOf));
      Stream.of(RunRecord.ORIGINAL, INCUMBENT)
          .forEach(name -> ran.put(name, planned.named(name).orElseThrow()));
      runs.forEach(logged -> ran.put(logged.run().system(), logged.candidate()));
      return among(List.copyOf(ran.values()), problem, schedule);
    }
    List<String> names = runs.stream().map(logged -> logged.run().system()).toList();
    return !names.contains(DELIVERED)
            && Collections.frequency(names, INCUMBENT) >= problem.plan().split().test().size()
        ? among(
            planned.all.stream().filter(each -> !each.name().equals(DELIVERED)).toList(),
            problem,
            schedule)
        : planned;
  }

  /**
   * The original, the schedule, its single winner and the steps to that, which tell what solver,
   * options and ordering each gave. A random shuffle is the control for an ordering. Someone else's
   * wrapper has only a single winner.
   */
  public static TestSystems of(TuningProblem problem, Schedule schedule) {
    SolverConfiguration original = problem.original();
    SolverConfiguration winner = schedule.winner();
    List<Candidate> all = new ArrayList<>(List.of(original.named(RunRecord.ORIGINAL)));
    if (problem.plan().wrapperFolder().isPresent()) {
      all.add(winner.named(INCUMBENT));
      return among(all, problem, schedule);
    }
    boolean changed = !winner.equals(original);
    all.add(schedule.tuned().isEmpty() ? original.named(DELIVERED) : schedule.named(DELIVERED));
    all.add(
        changed && !schedule.winnerAlone().isBuiltIn()
            ? schedule.winnerAlone().named(INCUMBENT)
            : winner.named(INCUMBENT));
    for (Candidate step :
        List.of(
            winner.defaults().named("solver"), winner.withoutOrdering().named("solver+options"))) {
      // Each step pays for the script as the winner does, or else that would count against the last
      // part.
      Schedule alone =
          Schedule.of(
              List.of(Schedule.Member.tuned(step.configuration(), Optional.empty(), false)));
      if (nameOf(all, step.configuration()).isEmpty()) {
        all.add(alone.isBuiltIn() ? step : alone.named(step.name()));
      }
    }
    if (winner.rewrites() || !problem.plan().space().is(Plan.Scope.ALL)) {
      all.add(
          winner
              .withoutOrdering()
              .with(Ordering.shuffled(problem.plan().seed()).parameters())
              .named(SHUFFLE));
    }
    return among(all, problem, schedule);
  }

  /** The system with a name. */
  public Optional<Candidate> named(String name) {
    return all.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** By name, what each system is. */
  public Map<String, String> meanings(TuningProblem problem) {
    Map<String, String> meanings = new HashMap<>();
    for (Candidate each : all) {
      String solver =
          problem.plan().solvers().stream()
              .filter(own -> own.specification().equals(each.solver()))
              .map(SolverChoice::label)
              .findFirst()
              .orElse("");
      meanings.put(
          each.name(),
          switch (each.name()) {
            case DELIVERED -> "the script";
            case SHUFFLE -> "a random order";
            default ->
                each.parameters().isEmpty()
                    ? solver
                    : problem.target().describeBriefly(each.configuration());
          });
    }
    return meanings;
  }

  /** The original and what is delivered, which get the test's time first. */
  List<Candidate> decisive() {
    return all.subList(0, 2);
  }

  /** The single winner and the controls. */
  List<Candidate> others() {
    return all.subList(2, all.size());
  }

  private static TestSystems among(List<Candidate> all, TuningProblem problem, Schedule schedule) {
    SolverConfiguration winner = schedule.winner();
    return new TestSystems(
        schedule,
        all,
        nameOf(all, winner.defaults()),
        nameOf(all, problem.plan().wrapperFolder().isEmpty() ? winner.withoutOrdering() : winner));
  }

  private static Optional<String> nameOf(List<Candidate> all, SolverConfiguration configuration) {
    return all.stream()
        .filter(
            each -> !each.name().equals(DELIVERED) && each.configuration().equals(configuration))
        .map(Candidate::name)
        .findFirst();
  }
}
