package org.cnftune.app.tuning.problem;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Split;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.method.SearchMethod;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.ordering.Space;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** Tuning problems over made-up formulas, for tests that run no solver. */
public final class Problems {
  /** The cutoff of every problem. */
  public static final double CUTOFF = 100;

  public static final SolverConfiguration ORIGINAL = new SolverConfiguration("sat4j", "", Map.of());

  private Problems() {}

  /** The original with some {@code -name value} pairs. */
  public static SolverConfiguration values(String pairs) {
    return ORIGINAL.with(Words.pairs(Words.split(pairs)));
  }

  public static PinnedInstance formula(String name) {
    return new PinnedInstance(name, name, "0", List.of(), name);
  }

  /** The full space of orderings for Sat4j, with formulas that are grouped. */
  public static TuningProblem ofGroups(List<String> names, String groupBy) {
    return problem(
        plan(Optional.empty(), Space.FULL.pcs(FormulaKind.CNF), names, Optional.of(CUTOFF), false),
        Maps.toMap(names, name -> 1.0),
        groupBy);
  }

  /** Another wrapper's space, after a pilot that found these times. */
  public static TuningProblem afterPilot(String pcs, Map<String, Double> hardness) {
    return problem(
        plan(Optional.of("."), pcs, hardness.keySet(), Optional.of(CUTOFF), false), hardness, "");
  }

  /** A race of ten minutes on one core. */
  public static Plan plan(
      Optional<String> wrapperFolder,
      String pcs,
      Collection<String> names,
      Optional<Double> cutoff,
      boolean checkProofs) {
    List<PinnedInstance> formulas = names.stream().map(Problems::formula).toList();
    return new Plan(
        List.of(SolverChoice.of("sat4j", "")),
        wrapperFolder,
        Optional.empty(),
        Optional.empty(),
        FormulaKind.CNF,
        new Plan.SearchSpace(Optional.of(Plan.Scope.FULL), Optional.empty(), false, pcs),
        Plan.Method.RACE,
        new Plan.RunRules(cutoff, 1, 10, true, checkProofs),
        new Plan.Budget(Optional.of(600.0), Optional.empty(), Optional.empty(), Optional.empty()),
        wrapperFolder.isPresent() ? HeadStart.UNLIMITED : HeadStart.AUTO,
        OptionalInt.empty(),
        1,
        1,
        new Split(
            wrapperFolder.isPresent() || cutoff.isEmpty() ? formulas : List.of(),
            List.of(),
            formulas,
            Optional.empty(),
            Optional.empty(),
            Optional.empty()));
  }

  /** A run at the full cutoff. */
  public static LoggedRun run(
      SolverConfiguration values, String instance, RunStatus status, double seconds) {
    RunResult result = new RunResult(status, seconds, 0, status == RunStatus.SAT, "");
    return LoggedRun.of(
        values.named(""), new RunRecord(instance, "", 1, CUTOFF, result), instance, 0);
  }

  private static TuningProblem problem(Plan plan, Map<String, Double> hardness, String groupBy) {
    return SearchMethod.of(plan.search())
        .problem(
            plan,
            TuningTarget.of(plan),
            new TimeAllocation(CUTOFF, hardness, 0, 1, 0, List.of()),
            Grouping.by(groupBy).stated(plan.split().test()),
            Testbed.MACHINE);
  }
}
