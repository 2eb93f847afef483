package org.cnftune.app.tuning.race;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.tuning.problem.Rungs;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.StartingPoint;

/** What the runs so far say of each starting point and each change, on each rung. */
public final class RaceStandings {

  /** More formulas would slow the model and tell it little. */
  private static final int MOST_FORMULAS = 60;

  /** A race has ended long before this many runs. The later ones are SMAC's. */
  private static final int MOST_RUNS = 30_000;

  /** A big switch is out once this many runs with it were stopped and none finished. */
  private static final int FAILED_TRIALS = 2;

  /** Deviations by which a change must seem to help, to be kept and to be surely kept. */
  private static final double LIKELY = 0.4;

  private static final double SURE = 1.3;

  /** A smaller effect is likely to be a quirk of the training formulas. */
  private static final double LEAST_SAVING = 0.015;

  /** All runs on lower rungs together tell as much about a rung as this many on it. */
  private static final double RUNS_FROM_BELOW = 2;

  private final TuningProblem problem;
  private final Rungs rungs;
  private final List<PinnedInstance> instances;
  private final Set<String> names;
  private final List<StartingPoint> starts;
  private final EffectModel model;
  private final UnsafeConfigurations unsafe;

  /** By starting point, the rung of each of its runs. */
  private final ListMultimap<SolverConfiguration, Integer> startRuns = ArrayListMultimap.create();

  private final IdentityHashMap<Change, Integer> changeRuns = new IdentityHashMap<>();
  private final Set<Change> finished = Collections.newSetFromMap(new IdentityHashMap<>());

  RaceStandings(TuningProblem problem, UnsafeConfigurations unsafe) {
    this.problem = problem;
    this.unsafe = unsafe;
    rungs = problem.rungs();
    instances = problem.training().stream().limit(MOST_FORMULAS).toList();
    names = instances.stream().map(PinnedInstance::name).collect(Collectors.toSet());
    starts = problem.target().startingPoints();
    model = new EffectModel(problem);
  }

  /** The standings after some runs. */
  public static RaceStandings after(TuningProblem problem, List<LoggedRun> runs) {
    RaceStandings standings =
        new RaceStandings(problem, new UnsafeConfigurations(problem.original(), runs));
    runs.stream()
        .sorted(Comparator.comparingDouble(LoggedRun::elapsed))
        .limit(MOST_RUNS)
        .forEach(standings::learn);
    return standings;
  }

  /**
   * A diverse set: the leader of each rung, the runners-up on the easiest and the hardest, the best
   * of three solvers, the leader's solver without a preset, and the leader with only its sure
   * changes.
   */
  public List<SolverConfiguration> finalists() {
    int top = topRung();
    List<Combination> finalists = new ArrayList<>();
    IntStream.rangeClosed(0, top).forEach(rung -> finalists.add(ranked(rung).get(0)));
    if (problem.plan().cores() > 1) {
      finalists.addAll(new Complements(this).portfolio(problem.plan().cores() + 1));
    }
    Combination leader = ranked(top).get(0);
    finalists.add(best(defaultsOf(leader.start()), top));
    IntStream.of(top, 0).forEach(rung -> finalists.addAll(ranked(rung).stream().limit(2).toList()));
    Set<String> solvers = new HashSet<>();
    ranked(top / 2).stream()
        .filter(each -> solvers.add(each.start().values().solver()))
        .limit(3)
        .forEach(finalists::add);
    finalists.add(promising(leader.start(), top, () -> SURE));
    return finalists.stream()
        .map(Combination::values)
        .distinct()
        .filter(problem.target()::allows)
        .toList();
  }

  /**
   * The original with the changes that let the same search run sooner, if there are any and they
   * help.
   */
  public Optional<SolverConfiguration> sameSearch() {
    StartingPoint original = starts.get(0);
    List<Change> changes =
        best(original, 0).changes().stream().filter(Change::keepsSearch).toList();
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Combination(original, changes).values());
  }

  /**
   * The logarithm of a configuration's expected time over the original's; 0 if the race does not
   * know it.
   */
  public double logRatio(SolverConfiguration configuration, int rung) {
    return Combination.of(configuration, starts)
        .map(
            own ->
                model.effect(own, rung)
                    - model.effect(new Combination(starts.get(0), List.of()), rung))
        .orElse(0.0);
  }

  void learn(LoggedRun logged) {
    Optional<Combination> found = Combination.of(logged.configuration(), starts);
    if (found.isPresent() && names.contains(logged.run().instance())) {
      Combination combination = found.get();
      model.learn(combination, logged);
      startRuns.put(combination.start().values(), rungs.of(logged.run().instance()));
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

  int rung(PinnedInstance instance) {
    return rungs.of(instance.name());
  }

  /** The highest rung of the race's own formulas. */
  int topRung() {
    return instances.stream().mapToInt(this::rung).max().orElse(0);
  }

  /** The starting points that are still in the race. The original always is. */
  List<StartingPoint> starts() {
    return starts.stream().filter(start -> !unsafe.excludes(start.values())).toList();
  }

  /** The same solver without a preset. */
  StartingPoint defaultsOf(StartingPoint start) {
    return starts().stream().filter(start::sharesSolverWith).findFirst().orElse(start);
  }

  /** The best combination of each starting point on a rung, the fastest first. */
  List<Combination> ranked(int rung) {
    return starts().stream()
        .map(start -> best(start, rung))
        .sorted(Comparator.comparingDouble(each -> model.effect(each, rung)))
        .toList();
  }

  int runs(StartingPoint start) {
    return startRuns.get(start.values()).size();
  }

  int runs(Change change) {
    return changeRuns.getOrDefault(change, 0);
  }

  /** The standard deviation of a starting point's effect on a rung. */
  double uncertainty(StartingPoint start, int rung) {
    long reached = startRuns.get(start.values()).stream().filter(each -> each >= rung).count();
    return Math.hypot(model.noise(), EffectModel.BETWEEN_FORMULAS)
        / Math.sqrt(1 + reached + Math.min(RUNS_FROM_BELOW, (double) (runs(start) - reached)));
  }

  /** Whether a big switch has yet to show, on its own, that runs with it finish. */
  boolean needsTrial(Change change) {
    return change.major() && !finished.contains(change) && isOpen(change);
  }

  /** The mean time that the model expects of a combination on the formulas of a rung and above. */
  double expectedSeconds(Combination combination, int rung) {
    return instances.stream()
        .filter(each -> rung(each) >= rung)
        .mapToDouble(each -> model.seconds(combination, each.name()))
        .average()
        .orElse(0);
  }

  /** A starting point with every change that probably helps on a rung. */
  Combination best(StartingPoint start, int rung) {
    return promising(start, rung, () -> LIKELY);
  }

  /**
   * A starting point with every change that helps on a rung when its effect is moved by some
   * deviations.
   *
   * @param deviations gives that number anew for each change
   */
  Combination promising(StartingPoint start, int rung, DoubleSupplier deviations) {
    Map<Change, Double> helpful = new LinkedHashMap<>();
    for (Change change : start.changes()) {
      double effect =
          model.effect(start, change, rung)
              + deviations.getAsDouble() * model.uncertainty(start, change, rung);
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
            && orderings + model.rewriting(deviations.getAsDouble(), rung) < 0
            && orderings + startCharge(reordered, asGiven, rung) < 0
        ? reordered
        : asGiven;
  }

  /**
   * What starting Java adds to the logarithm of the time. The model's one term for all rewriting
   * understates that for a fast starting point.
   */
  private double startCharge(Combination reordered, Combination asGiven, int rung) {
    ToDoubleFunction<SolverConfiguration> start = problem.cost().startSeconds();
    double added = start.applyAsDouble(reordered.values()) - start.applyAsDouble(asGiven.values());
    return added > 0
        ? Math.log1p(added / (rungs.seconds(rung) * Math.exp(model.effect(asGiven, rung))))
        : 0;
  }

  private boolean isOpen(Change change) {
    return (finished.contains(change) || !change.major() || runs(change) < FAILED_TRIALS)
        && !unsafe.suspects(change.values());
  }
}
