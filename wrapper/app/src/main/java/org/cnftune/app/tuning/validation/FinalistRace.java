package org.cnftune.app.tuning.validation;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.Rungs;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.StartingPoint;
import org.cnftune.runs.RunRecord;

/**
 * Races the finalists and the original from the easiest rung upwards, on runs that the search has
 * not seen. Higher rungs take fewer finalists, and the field narrows within a rung as its time is
 * used. This is successive halving (Karnin, Koren and Somekh, 2013) along the scaling protocol of
 * Styles, Hoos and Müller (2012).
 */
public final class FinalistRace {
  /** Where there are no hard formulas, this share of the time is left for simplification. */
  private static final double SPARED = 0.25;

  /** A finalist is taken only if the rung's time would do for this many of its runs. */
  private static final int RUNS_EACH = 5;

  /** What the search and the lower rungs suggest counts as this many runs. */
  private static final int PRIOR_RUNS = 2;

  /** This share of a surprise on one rung is expected on the next. */
  private static final double CARRIED = 0.5;

  /**
   * In a portfolio, a finalist may pay although the logarithm of its time exceeds the original's by
   * this much.
   */
  private static final double COMPLEMENT = 0.4;

  /** More formulas would tell little more. */
  private static final int MOST_FORMULAS = 300;

  /** What the search expects of a configuration. */
  @FunctionalInterface
  public interface Prior {
    /** The logarithm of its time over the original's, on a rung. */
    double logRatio(SolverConfiguration configuration, int rung);
  }

  private final TuningProblem problem;
  private final ValidationRuns runs;
  private final Prior prior;
  private final Rungs rungs;
  private final SolverConfiguration original;
  private final List<StartingPoint> starts;
  private final List<InstanceSeed> pairs;
  private final int lanes;

  /** The highest estimate of a finalist that may become a member. */
  private final double worstUseful;

  /** The rungs above this one are too dear for a race of their own, and count as part of it. */
  private int top;

  public FinalistRace(TuningProblem problem, ValidationRuns runs, Prior prior) {
    this.problem = problem;
    this.runs = runs;
    this.prior = prior;
    rungs = problem.rungs();
    top = rungs.top();
    lanes = problem.plan().cores();
    worstUseful = lanes > 1 ? COMPLEMENT : 0;
    original = problem.original();
    starts = problem.target().startingPoints();
    pairs = runs.pairs().stream().limit(MOST_FORMULAS).toList();
  }

  /**
   * The times to expect of the original, and of each finalist that leads a rung, leads those
   * without a timeout there, reached a hard rung, or keeps the original's search.
   */
  public ScheduleFit.Times climb(List<SolverConfiguration> finalists) {
    List<SolverConfiguration> field =
        finalists.stream().filter(each -> !each.equals(original)).toList();
    double spared =
        rungs.hasHardFormulas() || Double.isInfinite(runs.secondsLeft())
            ? 0
            : SPARED * runs.secondsLeft();
    NavigableMap<Integer, List<InstanceSeed>> open = byRung();
    while (top > Rungs.HARD && share(top, open, spared) < 3 * RUNS_EACH * rungs.seconds(top)) {
      top--;
      open = byRung();
    }
    List<Integer> all = List.copyOf(open.keySet());
    for (; !open.isEmpty(); open.pollFirstEntry()) {
      int rung = open.firstKey();
      // Huge pages gain alike on all rungs, so they are measured only where that is cheap.
      race(
          field.stream().filter(each -> rung == 0 || !keepsSearch(each)).toList(),
          open.firstEntry().getValue(),
          share(rung, open, spared));
    }
    Map<SolverConfiguration, List<Double>> members = new LinkedHashMap<>();
    for (int rung : all) {
      List<SolverConfiguration> ranked =
          field.stream()
              .filter(
                  each ->
                      !runs.isUnsafe(each)
                          && reaches(each, rung)
                          && estimate(each, rung) < worstUseful)
              .sorted(byEstimate(rung))
              .toList();
      Stream.of(
              ranked.stream().limit(rung < Rungs.HARD && lanes == 1 ? 1 : ranked.size()),
              ranked.stream().filter(each -> solvedAll(each, rung)).limit(1),
              ranked.stream().filter(this::keepsSearch))
          .flatMap(each -> each)
          .forEach(each -> members.computeIfAbsent(each, this::expectedSeconds));
    }
    return new ScheduleFit.Times(pairs.stream().map(this::originalSeconds).toList(), members);
  }

  private NavigableMap<Integer, List<InstanceSeed>> byRung() {
    return pairs.stream()
        .collect(Collectors.groupingBy(this::rung, TreeMap::new, Collectors.toList()));
  }

  /**
   * A rung's share of the time grows with the root of what one run on each of its formulas takes.
   */
  private double share(int rung, Map<Integer, List<InstanceSeed>> open, double spared) {
    ToDoubleFunction<List<InstanceSeed>> weight = own -> Math.sqrt(own.size() * meanSeconds(own));
    return (runs.secondsLeft() - spared)
        * weight.applyAsDouble(open.getOrDefault(rung, List.of()))
        / open.values().stream().mapToDouble(weight).sum();
  }

  /**
   * Races on the formulas of one rung for some seconds. Those that would leave too few runs come
   * last.
   */
  private void race(List<SolverConfiguration> finalists, List<InstanceSeed> given, double seconds) {
    int rung = rung(given.get(0));
    double kept = Double.isFinite(seconds) ? runs.secondsLeft() - seconds : 0;
    List<InstanceSeed> formulas =
        given.stream()
            .sorted(
                Comparator.comparingDouble(
                    pair ->
                        Math.max(
                            seconds / (3 * RUNS_EACH), problem.hardness(pair.instance().name()))))
            .toList();
    List<SolverConfiguration> field = finalists;
    for (int done = 0; done < formulas.size(); ) {
      List<InstanceSeed> next = formulas.subList(done, Math.min(formulas.size(), done + RUNS_EACH));
      double left = runs.secondsLeft() - kept;
      double affordable = left / meanSeconds(next) / next.size();
      // A lone finalist that turned out badly would leave none, so a rung starts with two.
      field =
          diverse(field, rung).stream()
              .limit((long) Math.max(done < RUNS_EACH || lanes > 1 ? 2 : 1, affordable - 1))
              .toList();
      if (field.isEmpty() || left < 1.5 * meanSeconds(next.subList(0, 1))) {
        return;
      }
      int end =
          Math.min(
              formulas.size(),
              done
                  + (int)
                      Math.max(
                          1,
                          Math.min(
                              runs.batchSize(field.size() + 1),
                              left / meanSeconds(next) / (field.size() + 1))));
      runs.measure(
          Stream.concat(field.stream(), Stream.of(original)).toList(), formulas.subList(done, end));
      done = end;
      SolverConfiguration leader = Collections.min(field, byEstimate(rung));
      field =
          field.stream()
              .filter(
                  each ->
                      !clearlyWorse(each, leader, rung)
                          || (lanes > 1 && winsAtTimes(each, leader, rung)))
              .toList();
    }
  }

  /**
   * The safe ones by their estimates, but the best of each starting point before the second of any.
   */
  private List<SolverConfiguration> diverse(List<SolverConfiguration> field, int rung) {
    List<SolverConfiguration> ranked =
        field.stream().filter(each -> !runs.isUnsafe(each)).sorted(byEstimate(rung)).toList();
    Set<Object> seen = new HashSet<>();
    Stream<SolverConfiguration> firsts =
        ranked.stream()
            .filter(
                each ->
                    estimate(each, rung) < worstUseful
                        && seen.add(
                            starts.stream()
                                .map(StartingPoint::values)
                                .filter(each::includes)
                                .toList()));
    return Stream.concat(firsts, ranked.stream()).distinct().toList();
  }

  private boolean clearlyWorse(SolverConfiguration one, SolverConfiguration other, int rung) {
    double[] ratios = logRatios(one, other, rung);
    // An error that is estimated from few runs may be far too small.
    return ratios.length > 1
        && StatUtils.mean(ratios)
            > (2 + 4.0 / ratios.length) * ValidationRuns.standardError(ratios);
  }

  private boolean winsAtTimes(SolverConfiguration one, SolverConfiguration other, int rung) {
    return Arrays.stream(logRatios(one, other, rung)).anyMatch(ratio -> ratio < -COMPLEMENT);
  }

  private Comparator<SolverConfiguration> byEstimate(int rung) {
    return Comparator.comparingDouble(each -> estimate(each, rung));
  }

  /**
   * The logarithm of a finalist's time over the original's. The pilot's run put a formula on its
   * rung, so the original is judged by a fresh one.
   */
  private double estimate(SolverConfiguration finalist, int rung) {
    double[] ratios = logRatios(finalist, original, rung);
    return (PRIOR_RUNS * expectation(finalist, rung) + Arrays.stream(ratios).sum())
        / (PRIOR_RUNS + ratios.length);
  }

  /** The same, before any run on the rung. */
  private double expectation(SolverConfiguration finalist, int rung) {
    return prior.logRatio(finalist, rung)
        + (rung == 0
            ? 0
            : CARRIED * (estimate(finalist, rung - 1) - prior.logRatio(finalist, rung - 1)));
  }

  private double[] logRatios(SolverConfiguration one, SolverConfiguration other, int rung) {
    Cost cost = problem.cost();
    return runs.of(one).keySet().stream()
        .filter(pair -> rung(pair) == rung && runs.of(other).containsKey(pair))
        .mapToDouble(
            pair ->
                Math.log(cost.seconds(runs.cost(one, pair)) / cost.seconds(runs.cost(other, pair))))
        .toArray();
  }

  /**
   * A finalist is trusted with hard formulas only if it has run on some, and with others unless it
   * was outrun on the way to them.
   */
  private boolean reaches(SolverConfiguration finalist, int rung) {
    return keepsSearch(finalist)
        || highestRung(finalist)
            >= (rung < Rungs.HARD ? Math.min(rung, highestRung(original)) : rung);
  }

  /**
   * The formulas that a finalist has not run on take its ratios from their rung in turn, so that a
   * spread stays a spread.
   */
  private List<Double> expectedSeconds(SolverConfiguration finalist) {
    Map<Integer, Iterator<Double>> ratios = new HashMap<>();
    List<Double> seconds = new ArrayList<>();
    for (InstanceSeed pair : pairs) {
      RunRecord run = runs.of(finalist).get(pair);
      if (run != null && problem.cost().solved(run)) {
        seconds.add(run.result().seconds());
      } else if (!reaches(finalist, rung(pair))) {
        seconds.add(Double.POSITIVE_INFINITY);
      } else if (stopsOriginal(pair)) {
        seconds.add(originalSeconds(pair));
      } else if (run == null && !stopsItsLike(finalist, pair)) {
        Iterator<Double> own =
            ratios.computeIfAbsent(
                rung(pair),
                rung ->
                    Iterators.cycle(
                        DoubleStream.concat(
                                Arrays.stream(logRatios(finalist, original, rung)),
                                DoubleStream.generate(() -> expectation(finalist, rung))
                                    .limit(PRIOR_RUNS))
                            .boxed()
                            .toList()));
        seconds.add(originalSeconds(pair) * Math.exp(own.next()));
      } else {
        seconds.add(Double.POSITIVE_INFINITY);
      }
    }
    return seconds;
  }

  /** The original's fresh run, or else the pilot's time. */
  private double originalSeconds(InstanceSeed pair) {
    return Optional.ofNullable(runs.of(original).get(pair))
        .map(run -> run.par(2))
        .orElse(problem.hardness(pair.instance().name()));
  }

  /** A cap that stopped the original too says nothing against a finalist. */
  private boolean stopsOriginal(InstanceSeed pair) {
    RunRecord run = runs.of(original).get(pair);
    return run != null && !problem.cost().solved(run);
  }

  /**
   * Whether all finalists that share a change with this one, and ran on a formula, failed there.
   * One that left the race early must not look safe for having missed that formula.
   */
  private boolean stopsItsLike(SolverConfiguration finalist, InstanceSeed pair) {
    Set<Map.Entry<String, String>> changes =
        finalist.without(Change.HUGE_PAGES::equals).parameters().entrySet();
    List<RunRecord> tried =
        runs.on(pair, each -> !Collections.disjoint(each.parameters().entrySet(), changes));
    return !tried.isEmpty() && tried.stream().noneMatch(problem.cost()::solved);
  }

  private boolean solvedAll(SolverConfiguration finalist, int rung) {
    return runs.of(finalist).entrySet().stream()
        .allMatch(run -> rung(run.getKey()) != rung || problem.cost().solved(run.getValue()));
  }

  private boolean keepsSearch(SolverConfiguration finalist) {
    return finalist.without(Change.HUGE_PAGES::equals).equals(original);
  }

  private int highestRung(SolverConfiguration configuration) {
    return runs.of(configuration).keySet().stream().mapToInt(this::rung).max().orElse(-1);
  }

  private int rung(InstanceSeed pair) {
    return Math.min(top, rungs.of(pair.instance().name()));
  }

  private double meanSeconds(List<InstanceSeed> some) {
    return some.stream()
        .mapToDouble(pair -> problem.hardness(pair.instance().name()))
        .average()
        .orElse(0);
  }
}
