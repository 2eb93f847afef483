package org.cnftune.app.tuning.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.plan.Cost;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;

/**
 * The configurations that deserve a second look: the race's best, each search's incumbent, and the
 * others that did best. SMAC drops a challenger after a few unlucky runs, and keeps a lucky one.
 */
public final class Finalists {
  private static final int COUNT = 8;
  private static final int ROUNDS = 20;

  /** Each configuration starts with this many imaginary average runs. */
  private static final double PRIOR_RUNS = 3;

  private Finalists() {}

  /** The finalists after the runs of the pilot and the searches. None of them is unsafe. */
  public static List<ParameterValues> of(
      TuningProblem problem, List<LoggedRun> runs, Collection<Step> incumbents) {
    Map<ParameterValues, Double> factors = factors(LoggedRun.reconciled(runs), problem.cost());
    Comparator<ParameterValues> best =
        Comparator.comparingDouble(each -> factors.getOrDefault(each, 1.0));
    Set<ParameterValues> finalists = new LinkedHashSet<>();
    if (problem.plan().hasPilot()) {
      finalists.addAll(RaceStandings.after(problem, runs).finalists());
    }
    incumbents.stream().map(Step::configuration).sorted(best).forEach(finalists::add);
    if (!problem.plan().hasPilot()) {
      factors.keySet().stream().sorted(best).forEach(finalists::add);
    }
    UnsafeConfigurations unsafe = UnsafeConfigurations.among(runs);
    return finalists.stream().filter(each -> !unsafe.excludes(each)).limit(COUNT).toList();
  }

  /**
   * Fits cost = factor of the configuration × hardness of the instance by alternating means,
   * because configurations ran on different instances.
   */
  private static Map<ParameterValues, Double> factors(List<LoggedRun> runs, Cost cost) {
    Map<ParameterValues, Double> factors = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      Map<ParameterValues, Double> before = factors;
      Map<String, Double> hardness =
          geometricMeans(
              runs,
              logged -> logged.run().instance(),
              logged -> cost.of(logged) / before.getOrDefault(ParameterValues.of(logged), 1.0),
              0);
      factors =
          geometricMeans(
              runs,
              ParameterValues::of,
              logged -> cost.of(logged) / hardness.getOrDefault(logged.run().instance(), 1.0),
              PRIOR_RUNS);
    }
    return factors;
  }

  private static <K> Map<K, Double> geometricMeans(
      List<LoggedRun> runs,
      Function<LoggedRun, K> key,
      ToDoubleFunction<LoggedRun> value,
      double prior) {
    Map<K, Double> sums = new LinkedHashMap<>();
    Map<K, Integer> counts = new HashMap<>();
    for (LoggedRun logged : runs) {
      K own = key.apply(logged);
      sums.merge(own, Math.log(value.applyAsDouble(logged)), Double::sum);
      counts.merge(own, 1, Integer::sum);
    }
    sums.replaceAll((each, sum) -> Math.exp(sum / (counts.getOrDefault(each, 0) + prior)));
    return sums;
  }
}
