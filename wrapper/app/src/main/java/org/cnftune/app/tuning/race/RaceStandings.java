package org.cnftune.app.tuning.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.StartingPoint;

/** What the runs so far say of each starting point and each change. */
public final class RaceStandings {
  /**
   * A change's estimated effect at the best starting point.
   *
   * @param saving the share of the time that it saves
   * @param spread that share's standard deviation
   */
  public record Saving(SolverConfiguration change, double saving, double spread) {}

  /** More formulas would slow the model and tell it little. */
  private static final int MOST_FORMULAS = 60;

  /** A big switch is out once this many runs with it were stopped and none finished. */
  private static final int FAILED_TRIALS = 2;

  /** Deviations by which a change must seem to help, to be kept and to be surely kept. */
  private static final double LIKELY = 0.4;

  private static final double SURE = 1.3;

  /** A smaller effect is likely to be a quirk of the training formulas. */
  private static final double LEAST_SAVING = 0.015;

  private final TuningProblem problem;
  private final List<PinnedInstance> instances;
  private final Set<String> names;
  private final List<StartingPoint> starts;
  private final EffectModel model;
  private final UnsafeConfigurations unsafe;
  private final Map<SolverConfiguration, Integer> startRuns = new HashMap<>();
  private final IdentityHashMap<Change, Integer> changeRuns = new IdentityHashMap<>();
  private final Set<Change> finished = Collections.newSetFromMap(new IdentityHashMap<>());

  RaceStandings(TuningProblem problem, UnsafeConfigurations unsafe) {
    this.problem = problem;
    this.unsafe = unsafe;
    instances = problem.training().stream().limit(MOST_FORMULAS).toList();
    names = instances.stream().map(PinnedInstance::name).collect(Collectors.toSet());
    starts = problem.target().startingPoints();
    model = new EffectModel(problem);
  }

  /** The standings after some runs. */
  public static RaceStandings after(TuningProblem problem, List<LoggedRun> runs) {
    RaceStandings standings =
        new RaceStandings(problem, new UnsafeConfigurations(problem.original(), runs));
    runs.stream().sorted(Comparator.comparingDouble(LoggedRun::elapsed)).forEach(standings::learn);
    return standings;
  }

  /**
   * The best combinations of three solvers and of the second starting point, the two with the least
   * total time, which hard formulas decide, and the leader's with only its sure changes.
   */
  public List<SolverConfiguration> finalists() {
    List<StartingPoint> ranked = ranked();
    Set<List<Change>> seen = new HashSet<>();
    List<StartingPoint> bySolver =
        ranked.stream().filter(start -> seen.add(start.changes())).toList();
    Set<SolverConfiguration> finalists = new LinkedHashSet<>();
    Stream.concat(ranked.stream().limit(2), bySolver.stream().limit(3))
        .forEach(start -> finalists.add(best(start).values()));
    ranked.stream()
        .map(start -> promising(start, 1, () -> LIKELY))
        .sorted(Comparator.comparingDouble(each -> StatUtils.sum(model.seconds(each, instances))))
        .limit(2)
        .forEach(each -> finalists.add(each.values()));
    finalists.add(promising(ranked.get(0), model.hardShare(), () -> SURE).values());
    return finalists.stream().filter(problem.target()::allows).toList();
  }

  /** The changes that seem to help the best starting point, the largest saving first. */
  public List<Saving> savings() {
    StartingPoint leader = ranked().get(0);
    List<Saving> savings = new ArrayList<>();
    if (!leader.values().equals(problem.original())) {
      double ratio =
          expectedSeconds(new Combination(leader, List.of()))
              / expectedSeconds(new Combination(starts.get(0), List.of()));
      savings.add(new Saving(leader.values(), 1 - ratio, ratio * uncertainty(leader)));
    }
    for (Change change : best(leader).changes()) {
      double ratio = Math.exp(model.effect(leader, change, model.hardShare()));
      savings.add(
          new Saving(change.values(), 1 - ratio, ratio * model.uncertainty(leader, change)));
    }
    savings.removeIf(each -> each.saving() <= 0);
    savings.sort(Comparator.comparingDouble(Saving::saving).reversed());
    return savings;
  }

  void learn(LoggedRun logged) {
    Optional<Combination> found = Combination.of(logged.configuration(), starts);
    if (found.isPresent() && names.contains(logged.run().instance())) {
      Combination combination = found.get();
      model.learn(combination, logged);
      startRuns.merge(combination.start().values(), 1, Integer::sum);
      combination.changes().forEach(change -> changeRuns.merge(change, 1, Integer::sum));
      if (logged.run().result().status().answered()) {
        finished.addAll(combination.changes());
      }
    }
  }

  List<PinnedInstance> instances() {
    return instances;
  }

  EffectModel model() {
    return model;
  }

  /** The starting points that are still in the race. The original always is. */
  List<StartingPoint> starts() {
    return starts.stream().filter(start -> !unsafe.excludes(start.values())).toList();
  }

  /** The starting points by the cost of their best combinations, the cheapest first. */
  List<StartingPoint> ranked() {
    Map<SolverConfiguration, Double> seconds = new HashMap<>();
    List<StartingPoint> ranked = new ArrayList<>(starts());
    ranked.forEach(start -> seconds.put(start.values(), expectedSeconds(best(start))));
    ranked.sort(Comparator.comparingDouble(start -> seconds.getOrDefault(start.values(), 0.0)));
    return ranked;
  }

  int runs(StartingPoint start) {
    return startRuns.getOrDefault(start.values(), 0);
  }

  int runs(Change change) {
    return changeRuns.getOrDefault(change, 0);
  }

  /** The standard deviation of the logarithm of a starting point's expected time. */
  double uncertainty(StartingPoint start) {
    return Math.hypot(model.noise(), EffectModel.BETWEEN_FORMULAS) / Math.sqrt(1 + runs(start));
  }

  /** Whether a big switch has yet to show, on its own, that runs with it finish. */
  boolean needsTrial(Change change) {
    return change.major() && !finished.contains(change) && isOpen(change);
  }

  /** The time whose cost is the mean cost that the model expects of a combination. */
  double expectedSeconds(Combination combination) {
    Cost cost = problem.cost();
    return cost.seconds(
        Arrays.stream(model.seconds(combination, instances))
            .map(cost::ofSeconds)
            .average()
            .orElse(0));
  }

  /** A starting point with every change that probably helps. */
  Combination best(StartingPoint start) {
    return promising(start, model.hardShare(), () -> LIKELY);
  }

  /**
   * A starting point with every change that helps when its effect is moved by some deviations.
   *
   * @param hardShare how much hard formulas count, from 0 to 1
   * @param deviations gives that number anew for each change
   */
  Combination promising(StartingPoint start, double hardShare, DoubleSupplier deviations) {
    Map<Change, Double> helpful = new LinkedHashMap<>();
    for (Change change : start.changes()) {
      double effect =
          model.effect(start, change, hardShare)
              + deviations.getAsDouble() * model.uncertainty(start, change);
      if (effect < -LEAST_SAVING && isOpen(change) && !needsTrial(change)) {
        helpful.put(change, effect);
      }
    }
    List<Change> sorted =
        helpful.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    List<Change> taken = Combination.compatible(start, sorted).changes();
    double orderings =
        taken.stream()
            .filter(Change::rewrites)
            .mapToDouble(each -> helpful.getOrDefault(each, 0.0))
            .sum();
    Combination reordered = new Combination(start, taken);
    Combination asGiven =
        new Combination(start, taken.stream().filter(each -> !each.rewrites()).toList());
    return orderings < 0
            && orderings + model.rewriting(deviations.getAsDouble()) < 0
            && orderings + startCharge(reordered, asGiven) < 0
        ? reordered
        : asGiven;
  }

  /**
   * What starting Java adds to the logarithm of the time. The model's one term for all rewriting
   * understates that for a fast starting point.
   */
  private double startCharge(Combination reordered, Combination asGiven) {
    ToDoubleFunction<SolverConfiguration> start = problem.cost().startSeconds();
    double added = start.applyAsDouble(reordered.values()) - start.applyAsDouble(asGiven.values());
    return added > 0 ? Math.log1p(added / expectedSeconds(asGiven)) : 0;
  }

  private boolean isOpen(Change change) {
    return (finished.contains(change) || !change.major() || runs(change) < FAILED_TRIALS)
        && !unsafe.suspects(change.values());
  }
}
