package org.cnftune.app.tuning.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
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
    problem.plan().split().sampleNote().ifPresent(cautions::add);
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

  /** What may succeed where this run found no clear gain. */
  static Optional<String> nextStep(TuningProblem problem, Conclusion conclusion) {
    Plan plan = problem.plan();
    if (conclusion.adopted() || !(problem.target() instanceof SolverTuningTarget)) {
      return Optional.empty();
    }
    if (plan.space().is(Plan.Scope.PAPER) || plan.space().is(Plan.Scope.STRUCTURAL)) {
      return Optional.of(
          "try --space full, which adds every numbering and polarity, or --space all");
    }
    if (!plan.space().is(Plan.Scope.ALL)) {
      return Optional.of(
          "try --space all --solver installed, which adds solvers and their options");
    }
    return Optional.of(
        plan.solvers().size() == 1
            ? "add --solver installed to try other solvers, or give more time and formulas"
            : "give more time and more formulas, or add a solver; 'cnftune solvers' lists the known ones");
  }
}
