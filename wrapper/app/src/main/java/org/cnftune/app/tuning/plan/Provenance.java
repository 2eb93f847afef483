package org.cnftune.app.tuning.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.scenario.Duration;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.TuningTarget;

/** Says where a learned configuration came from. */
public final class Provenance {
  /** The file with the best configuration that the search found. */
  public static final String INCUMBENT_FILE = "incumbent.json";

  private Provenance() {}

  /** Stores the best so far, marked as untested. */
  public static void writeIncumbent(
      Path folder, Plan plan, TuningTarget target, ParameterValues best) {
    Map<String, Object> facts = of(folder, plan);
    facts.put("verdict", "untested");
    target.write(folder.resolve(INCUMBENT_FILE), best, facts);
  }

  /** The settings of the tuning run in a folder, and when and where it was started. */
  public static Map<String, Object> of(Path folder, Plan plan) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("solver", plan.solver());
    facts.put("solver_version", plan.solverVersion());
    if (plan.solvers().size() > 1) {
      facts.put("original_solver", plan.solver());
      facts.put(
          "solvers",
          plan.solvers().stream()
              .map(each -> each.label() + " " + each.version())
              .collect(Collectors.joining(", ")));
    }
    facts.put("space", plan.space());
    facts.put(
        "instances",
        "%d training, %d validation and %d test, such as %s"
            .formatted(
                plan.training().size(),
                plan.validation().size(),
                plan.test().size(),
                plan.training().get(0).name()));
    if (!plan.groupBy().isEmpty()) {
      facts.put("group_by", plan.groupBy());
    }
    if (plan.checkProofs()) {
      facts.put("proofs", "checked");
    }
    double cutoff = Schedule.in(folder).map(Schedule::cutoff).orElse(plan.cutoff());
    facts.put("cutoff_seconds", cutoff == Plan.AUTO_CUTOFF ? "auto" : cutoff);
    facts.put("budget", budget(plan));
    facts.put("searches", plan.jobs());
    facts.put("seed", plan.seed());
    facts.put("deterministic", plan.deterministic());
    facts.putAll(OutputFolder.provenance(folder));
    return facts;
  }

  private static String budget(Plan plan) {
    List<String> limits = new ArrayList<>();
    if (plan.time() > 0) {
      limits.add(Duration.text(plan.time()) + " in all");
    }
    if (plan.budget() > 0) {
      limits.add(Duration.text(plan.budget()));
    }
    if (plan.cpuBudget() > 0) {
      limits.add(Duration.text(plan.cpuBudget()) + " of CPU time");
    }
    if (plan.runBudget() > 0) {
      limits.add(plan.runBudget() + " runs");
    }
    return limits.isEmpty() ? "unlimited" : String.join(" or ", limits);
  }
}
