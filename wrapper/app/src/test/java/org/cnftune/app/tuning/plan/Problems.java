package org.cnftune.app.tuning.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.app.evaluation.Grouping;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Space;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** Tuning problems over made-up formulas, for tests that run no solver. */
public final class Problems {
  /** The cutoff of every problem. */
  public static final double CUTOFF = 100;

  private Problems() {}

  /** The full space of orderings for Sat4j, without a pilot. */
  public static TuningProblem ofOrderings() {
    return problem("sat4j", "", Space.FULL.pcs(), 0, Map.of(), "");
  }

  /** As {@link #ofOrderings}, with test formulas that are grouped. */
  public static TuningProblem ofGroups(List<String> names, String groupBy) {
    Map<String, Double> formulas = new LinkedHashMap<>();
    names.forEach(name -> formulas.put(name, 1.0));
    return problem("sat4j", "", Space.FULL.pcs(), 0, formulas, groupBy);
  }

  /** Another wrapper's space, after a pilot that found these times. */
  public static TuningProblem afterPilot(String pcs, Map<String, Double> hardness) {
    return problem("wrapper", ".", pcs, 600, hardness, "");
  }

  /** A run at the full cutoff. */
  public static LoggedRun run(
      ParameterValues values, String instance, RunStatus status, double seconds) {
    RunResult result = new RunResult(status, seconds, 0, status == RunStatus.SAT, "");
    return new LoggedRun(new RunRecord(instance, "", 1, CUTOFF, result), values.byName(), "", 0);
  }

  private static TuningProblem problem(
      String solver,
      String folder,
      String pcs,
      double time,
      Map<String, Double> hardness,
      String groupBy) {
    List<PinnedInstance> formulas =
        hardness.keySet().stream()
            .map(name -> new PinnedInstance(name, name, "0", List.of(), ""))
            .toList();
    Plan plan =
        new Plan(
            solver,
            "",
            folder,
            "full",
            pcs,
            "MEAN10",
            true,
            CUTOFF,
            1,
            1,
            0,
            0,
            1,
            1,
            "",
            time > 0 ? formulas : List.of(),
            List.of(),
            formulas,
            List.of(),
            time,
            groupBy,
            FormulaKind.CNF,
            false,
            0);
    return new TuningProblem(
        plan,
        plan.target(),
        new Schedule(CUTOFF, hardness, 0, 1, 0, List.of()),
        Grouping.by(groupBy).stated(formulas));
  }
}
