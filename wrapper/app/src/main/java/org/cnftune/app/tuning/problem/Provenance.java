package org.cnftune.app.tuning.problem;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.scenario.Duration;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.space.TuningTarget;

/** Says where a learned configuration came from. */
public final class Provenance {

  private Provenance() {}

  /** Stores the best so far, marked as untested. */
  public static void writeIncumbent(
      Path folder, Plan plan, TuningTarget target, SolverConfiguration best) {
    Map<String, Object> facts = of(folder, plan);
    facts.put("verdict", "untested");
    target.write(folder.resolve(Layout.INCUMBENT), best, facts);
  }

  /** The settings of the tuning run in a folder, and when and where it was started. */
  public static Map<String, Object> of(Path folder, Plan plan) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("solver", plan.original().solver());
    facts.put("solver_version", plan.original().version());
    if (plan.solvers().size() > 1) {
      facts.put("original_solver", plan.original().solver());
      facts.put(
          "solvers",
          plan.solvers().stream()
              .map(each -> each.label() + " " + each.version())
              .collect(Collectors.joining(", ")));
    }
    facts.put("space", plan.space().name());
    facts.put("search", plan.search().name().toLowerCase(Locale.ROOT));
    facts.put(
        "instances",
        "%d training, %d validation and %d test, such as %s"
            .formatted(
                plan.split().training().size(),
                plan.split().validation().size(),
                plan.split().test().size(),
                plan.split().training().get(0).name()));
    plan.split().groupBy().ifPresent(pattern -> facts.put("group_by", pattern));
    if (plan.runs().checkProofs()) {
      facts.put("proofs", "checked");
    }
    facts.put(
        "cutoff_seconds",
        Layout.ALLOCATION
            .read(folder)
            .map(TimeAllocation::cutoff)
            .or(plan.runs()::cutoff)
            .<Object>map(seconds -> seconds)
            .orElse("auto"));
    facts.put("budget", budget(plan.budget()));
    facts.put("searches", plan.jobs());
    facts.put("seed", plan.seed());
    facts.put("deterministic", plan.runs().deterministic());
    facts.putAll(OutputFolder.provenance(folder));
    return facts;
  }

  private static String budget(Plan.Budget budget) {
    return Stream.of(
            budget.time().map(seconds -> Duration.text(seconds) + " in all"),
            budget.searchSeconds().map(Duration::text),
            budget.cpuBudget().map(seconds -> Duration.text(seconds) + " of CPU time"),
            budget.runBudget().map(runs -> runs + " runs"))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" or "));
  }
}
