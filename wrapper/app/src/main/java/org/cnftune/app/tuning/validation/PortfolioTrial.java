package org.cnftune.app.tuning.validation;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Limits;

/**
 * Really runs the proposed portfolios, because members slow one another and threads cannot be
 * computed from single runs.
 */
public record PortfolioTrial(Path folder, TuningProblem problem, int jobs) {
  /** The share of validation's time that this gets. */
  static final double SHARE = 0.25;

  /** The expected times count as this many runs. */
  private static final int PRIOR_RUNS = 3;

  /** A run is stopped at this many times the formula's hardness. */
  private static final double CAP = 3;

  private static final double LEAST_CAP = 0.5;

  /** A formula is taken only if the time would do for so many like it. */
  private static final int FEWEST_FORMULAS = 4;

  /** The best of them, within a time. The fit's times are for the first of the pairs. */
  Schedule best(
      PortfolioFit fit,
      List<InstanceSeed> pairs,
      Predicate<SolverConfiguration> allowed,
      Countdown clock) {
    List<PortfolioFit.Proposal> proposals =
        fit.proposals().stream()
            .filter(
                each ->
                    each.schedule().tuned().stream()
                        .allMatch(member -> allowed.test(member.configuration())))
            .toList();
    if (proposals.isEmpty()) {
      return Schedule.guarded(List.of(), problem.original());
    }
    List<InstanceSeed> formulas =
        pairs.stream()
            .limit(proposals.get(0).seconds().size())
            .map(pair -> new InstanceSeed(pair.instance(), -1))
            .toList();
    List<Candidate> candidates =
        proposals.stream().map(each -> each.schedule().named("portfolio")).toList();
    try (Target target = problem.open();
        InterleavedRuns runs = new InterleavedRuns(folder, RunStage.PORTFOLIO, 0, target)) {
      int atOnce = problem.plan().testsAtOnce(jobs);
      for (List<InstanceSeed> batch :
          Lists.partition(proposals.size() > 1 ? formulas : List.of(), atOnce)) {
        runs.run(
            batch.stream()
                .filter(
                    pair ->
                        hardness(pair) * candidates.size()
                            <= Math.min(clock.left(), clock.total() / FEWEST_FORMULAS))
                .toList(),
            candidates,
            atOnce,
            pair ->
                Optional.of(
                    new Limits(
                        Math.max(LEAST_CAP, CAP * hardness(pair)),
                        problem.plan().runs().megabytes(),
                        problem.plan().cores())));
      }
      List<List<RunRecord>> rows =
          formulas.stream().map(pair -> runs.store().row(pair, candidates)).toList();
      int best =
          Collections.min(
              IntStream.range(0, proposals.size()).boxed().toList(),
              Comparator.comparingDouble(
                  column -> fit.cost(corrected(proposals.get(column).seconds(), rows, column))));
      Schedule schedule = proposals.get(best).schedule();
      Layout.LANES.write(folder, new Layout.Lanes(fit.speedups(schedule)));
      return schedule;
    }
  }

  /**
   * The measured times, and for the other formulas the expected ones, moved by how far those were
   * off.
   */
  private static List<Double> corrected(
      List<Double> expected, List<List<RunRecord>> rows, int column) {
    int[] measured =
        IntStream.range(0, rows.size())
            .filter(i -> !rows.get(i).isEmpty() && Double.isFinite(expected.get(i)))
            .toArray();
    double error =
        IntStream.of(measured)
                .mapToDouble(
                    i ->
                        Math.log(Math.max(0.001, rows.get(i).get(column).par(2)) / expected.get(i)))
                .sum()
            / (measured.length + PRIOR_RUNS);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                rows.get(i).isEmpty()
                    ? expected.get(i) * Math.exp(error)
                    : rows.get(i).get(column).par(2))
        .toList();
  }

  private double hardness(InstanceSeed pair) {
    return problem.hardness(pair.instance().name());
  }
}
