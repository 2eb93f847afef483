package org.cnftune.app.tuning.search;

import java.util.ArrayList;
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

  /** A run's cost. Its configuration is a number, because hashing one in every round is slow. */
  private record Observation(int configuration, String instance, double cost) {}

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
    Map<ParameterValues, Integer> numbers = new LinkedHashMap<>();
    List<Observation> observations = new ArrayList<>();
    for (LoggedRun logged : runs) {
      int number = numbers.computeIfAbsent(ParameterValues.of(logged), unused -> numbers.size());
      observations.add(new Observation(number, logged.run().instance(), cost.of(logged)));
    }
    Map<Integer, Double> factors = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      Map<Integer, Double> before = factors;
      Map<String, Double> hardness =
          geometricMeans(
              observations,
              Observation::instance,
              run -> run.cost() / before.getOrDefault(run.configuration(), 1.0),
              0);
      factors =
          geometricMeans(
              observations,
              Observation::configuration,
              run -> run.cost() / hardness.getOrDefault(run.instance(), 1.0),
              PRIOR_RUNS);
    }
    Map<ParameterValues, Double> byConfiguration = new LinkedHashMap<>();
    for (Map.Entry<ParameterValues, Integer> entry : numbers.entrySet()) {
      byConfiguration.put(entry.getKey(), factors.getOrDefault(entry.getValue(), 1.0));
    }
    return byConfiguration;
  }

  private static <K> Map<K, Double> geometricMeans(
      List<Observation> runs,
      Function<Observation, K> key,
      ToDoubleFunction<Observation> value,
      double prior) {
    Map<K, Double> sums = new LinkedHashMap<>();
    Map<K, Integer> counts = new HashMap<>();
    for (Observation run : runs) {
      K own = key.apply(run);
      sums.merge(own, Math.log(value.applyAsDouble(run)), Double::sum);
      counts.merge(own, 1, Integer::sum);
    }
    sums.replaceAll((each, sum) -> Math.exp(sum / (counts.getOrDefault(each, 0) + prior)));
    return sums;
  }
}
