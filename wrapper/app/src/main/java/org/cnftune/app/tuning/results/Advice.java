package org.cnftune.app.tuning.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
import org.cnftune.input.Words;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Verdict;

/** What a user should know about the search itself, and what to try next. */
final class Advice {
  private static final int NAMED_FAILURES = 3;

  private Advice() {}

  /** A sentence on each configuration that is out, with the failure that put it out. */
  static List<String> disqualified(
      Function<SolverConfiguration, String> description, UnsafeConfigurations unsafe) {
    return unsafe.failures().entrySet().stream()
        .sorted(Comparator.comparingInt(failure -> failure.getKey().parameters().size()))
        .map(
            failure ->
                "\"%s\" is out: on %s, %s"
                    .formatted(
                        description.apply(failure.getKey()),
                        failure.getValue().instance(),
                        failure.getValue().result().cause()))
        .toList();
  }

  /** The cautions that do not follow from comparing the winner with the original. */
  static List<String> cautions(
      TuningProblem problem, Conclusion conclusion, TestTable table, List<String> disqualified) {
    List<String> cautions = new ArrayList<>(problem.allocation().warnings());
    if (table.unfinished() == 0) {
      cautions.removeIf(forecast -> forecast.startsWith(TimeAllocation.TIGHT_TEST));
    }
    problem.plan().split().sampleNote().ifPresent(cautions::add);
    problem
        .plan()
        .earlier()
        .map(earlier -> earlier.uses(problem.plan().split().test()))
        .filter(uses -> uses > 1)
        .ifPresent(
            uses ->
                cautions.add(
                    "Its test formulas have now been used "
                        + uses
                        + " times. Each look is another chance of a false gain, so confirm one with 'cnftune recheck' on new formulas."));
    if (table.unfinished() > 0) {
      cautions.add(
          "The time ran out before "
              + table.unfinished()
              + " test formulas were solved by either side, so the verdict leaves them out.");
    }
    if (table.cut().stream().anyMatch(run -> !run.system().equals(TestSystems.INCUMBENT))) {
      cautions.add(
          "To keep to --time, some runs of the controls were stopped early. They count as timeouts, and runs.csv marks them.");
    }
    long lowered =
        table.runs().stream()
            .filter(run -> run.cutoff() < problem.limits(run.instance()).cutoff())
            .map(RunRecord::instance)
            .distinct()
            .count();
    if (lowered > 0) {
      cautions.add(
          "To keep to --time, the test lowered the cutoff of "
              + lowered
              + " formulas, for all systems alike; runs.csv has each.");
    }
    disqualified.stream().limit(NAMED_FAILURES).forEach(cautions::add);
    if (!disqualified.isEmpty()) {
      cautions.add(
          "summary.json spells out each configuration that is out: "
              + disqualified.size()
              + " in all.");
    }
    if (problem.plan().wrapperFolder().isEmpty()
        && conclusion.verdict() != Verdict.FASTER
        && conclusion.winner().rewrites()
        && !problem.original().needsJava()) {
      cautions.add(
          "The winner's times include the script's start of Java. Its ordering may still pay on harder formulas, or on"
              + " formulas that are reordered ahead of time with incumbent.json.");
    }
    return cautions;
  }

  /**
   * The command that uses the result, or that may succeed where this search found no clear gain.
   */
  static String nextCommand(Path folder, Plan plan, boolean adopted) {
    String place = Words.quote(folder);
    if (plan.wrapperFolder().isPresent()) {
      return "cat " + Words.quote(folder.resolve(adopted ? Layout.ORDERING : Layout.INCUMBENT));
    }
    if (adopted) {
      String script = Words.quote(plan.solvers().get(0).label() + "-tuned");
      return "cnftune export " + place + " --as script > " + script + " && chmod +x " + script;
    }
    boolean narrow = plan.solvesFormulas() && !plan.space().is(Plan.Scope.ALL);
    double seconds = plan.budget().expectedSeconds();
    return "cnftune tune --from "
        + place
        + (narrow ? " --space all" : "")
        + " --time "
        + (Double.isFinite(seconds)
            ? Math.max(10, Math.round((narrow ? 1 : 3) * seconds / 60))
            : 10)
        + "m";
  }
}
