package org.cnftune.app.tuning;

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
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;

/**
 * The configurations that deserve a second look: each search's incumbent, and the others that did
 * best. SMAC drops a challenger after a few unlucky runs, and keeps a lucky one.
 */
final class Finalists {
  private static final int COUNT = 8;
  private static final int ROUNDS = 20;

  /** Each configuration starts with this many imaginary average runs. */
  private static final double PRIOR_RUNS = 3;

  private Finalists() {}

  /** None of them gave a wrong answer. */
  static List<Map<String, String>> of(
      List<LoggedRun> runs, Collection<Step> incumbents, double cutoff) {
    List<LoggedRun> reconciled = LoggedRun.reconciled(runs);
    Map<Map<String, String>, Double> effects = effects(reconciled, cutoff);
    Comparator<Map<String, String>> best =
        Comparator.comparingDouble(each -> effects.getOrDefault(each, 0.0));
    Set<Map<String, String>> finalists = new LinkedHashSet<>();
    incumbents.stream()
        .map(Step::parameters)
        .distinct()
        .sorted(best)
        .limit(COUNT)
        .forEach(finalists::add);
    effects.keySet().stream().sorted(best).forEach(finalists::add);
    reconciled.stream()
        .filter(logged -> answeredWrongly(logged.run()))
        .forEach(logged -> finalists.remove(logged.parameters()));
    return finalists.stream().limit(COUNT).toList();
  }

  static boolean answeredWrongly(RunRecord run) {
    return run.result().status() == RunStatus.CRASHED
        && run.result().note().startsWith("wrong answer");
  }

  /**
   * Fits log cost = effect of the configuration + hardness of the instance by alternating means,
   * because configurations ran on different instances.
   */
  private static Map<Map<String, String>, Double> effects(List<LoggedRun> runs, double cutoff) {
    Map<Map<String, String>, Double> effects = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      Map<Map<String, String>, Double> before = effects;
      Map<String, Double> hardness =
          means(
              runs,
              logged -> logged.run().instance(),
              logged ->
                  logCost(logged.run(), cutoff) - before.getOrDefault(logged.parameters(), 0.0),
              0);
      effects =
          means(
              runs,
              LoggedRun::parameters,
              logged ->
                  logCost(logged.run(), cutoff)
                      - hardness.getOrDefault(logged.run().instance(), 0.0),
              PRIOR_RUNS);
    }
    return effects;
  }

  /** A capped run would have taken longer, by a guessed factor of two. */
  private static double logCost(RunRecord run, double cutoff) {
    boolean capped = run.result().status() == RunStatus.TIMEOUT && run.cutoff() < cutoff;
    double unsolved = capped ? 2 * run.cutoff() : 10 * cutoff;
    return Math.log(
        cutoff / 100
            + (run.result().status().answered() ? run.result().solverSeconds() : unsolved));
  }

  private static <K> Map<K, Double> means(
      List<LoggedRun> runs,
      Function<LoggedRun, K> key,
      ToDoubleFunction<LoggedRun> value,
      double prior) {
    Map<K, Double> sums = new LinkedHashMap<>();
    Map<K, Integer> counts = new HashMap<>();
    for (LoggedRun logged : runs) {
      sums.merge(key.apply(logged), value.applyAsDouble(logged), Double::sum);
      counts.merge(key.apply(logged), 1, Integer::sum);
    }
    sums.replaceAll((each, sum) -> sum / (counts.getOrDefault(each, 0) + prior));
    return sums;
  }
}
