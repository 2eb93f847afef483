package org.cnftune.app.tuning.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.Rungs;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.search.Incumbents;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.SearchBudget;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.StartingPoint;

/**
 * Chooses the runs before SMAC's. Every solver and preset runs on a few cheap formulas. The
 * promising ones then try their big switches, and combine changes by Thompson sampling, on ever
 * harder formulas. Each choice depends only on the journalled runs and on chance, so any number of
 * searches can share a race.
 */
public final class Race {
  /** A run to make. */
  record Trial(SolverConfiguration configuration, PinnedInstance instance, double cap) {}

  /** Fewer runs cannot tell a slow starting point from an unlucky one. */
  private static final int FIRST_RUNS = 5;

  /** What tuning may yet gain for a starting point, as a deviation of the logarithm of its time. */
  private static final double POTENTIAL = 0.3;

  /** After this many runs, half of that variance is gone. */
  private static final double POTENTIAL_RUNS = 40;

  /** The share of the runs that goes to other solvers than the leader's. */
  private static final double CHALLENGERS = 0.35;

  /** But only to those that take less than this many times its time. */
  private static final double REACH = 1.6;

  /** The share of the runs on lower rungs that try what looks best for the highest one. */
  private static final double FOR_THE_TOP = 0.6;

  /**
   * Of those, this share goes to the leader's solver without a preset. Its authors chose the
   * defaults on hard formulas, so their changes must be screened while that is cheap, even if a
   * preset is far ahead there.
   */
  private static final double DEFAULTS = 0.6;

  /**
   * For several cores, this share of the runs after screening goes to the later members of a
   * portfolio.
   */
  private static final double COMPLEMENTS = 0.35;

  /** Where there are options too, only this share of the samples may add an ordering. */
  private static final double ORDERINGS = 0.15;

  /** A run is stopped at this many times its expected time, or later if times are very noisy. */
  private static final double LEAST_MARGIN = Math.log(2.2);

  /** No run is given more than this many times what the leader would get. */
  private static final double BEHIND_LEADER = 1.5;

  /** Below this, starting the process decides a run. */
  private static final double LEAST_CAP = 0.05;

  /** Many doubtful changes at once would only reach the cap. */
  private static final int MOST_ADDED = 16;

  /** A run on a hard formula is too dear to end at the cap for the sake of a doubtful change. */
  private static final int MOST_ADDED_IF_HARD = 2;

  /**
   * This share of the race passes before hard formulas run, so that they get combinations that are
   * worth it.
   */
  private static final double SCREENING = 0.4;

  /** This share of the runs takes the best combination as it is, which checks its prediction. */
  private static final double UNVARIED = 0.2;

  /** The race has nothing more to learn after this many runs for each change. */
  private static final int RUNS_PER_CHANGE = 30;

  /** After so many draws in a row that need no new run, the race has tried all that it would. */
  private static final int FRUITLESS_DRAWS = 100;

  private static final double SECONDS_BETWEEN_REPORTS = 3;

  private final TuningProblem problem;
  private final RaceStandings standings;
  private final Random random;
  private final boolean hasHardFormulas;

  Race(TuningProblem problem, RaceStandings standings, Random random) {
    this.problem = problem;
    this.standings = standings;
    this.random = random;
    hasHardFormulas = problem.rungs().hasHardFormulas();
  }

  /** Races until a share of the search's budget is used, or nothing is left to learn. */
  public static void run(Search search, double share) {
    TuningProblem problem = search.problem();
    SearchBudget budget = search.budget();
    RaceStandings standings = new RaceStandings(problem, search.runs().unsafe());
    Supplier<List<LoggedRun>> news = search.runs().follower();
    Random random =
        new Random(
            new SplittableRandom(problem.plan().seed() * 7919 + search.number()).nextLong()
                + budget.runs());
    Race race = new Race(problem, standings, random);
    race.tryEarlierWinners(search);
    List<LoggedRun> known = news.get();
    known.forEach(standings::learn);
    double behind = race.shareBehind(known);
    for (int fruitless = 0;
        fruitless < FRUITLESS_DRAWS && budget.used() < share && !race.isOver(); ) {
      long before = budget.runs();
      Trial trial = race.next(behind + (1 - behind) * budget.used() / share);
      SolverConfiguration values = trial.configuration();
      if (problem.target().allows(values) && !search.runs().unsafe().excludes(values)) {
        List<Long> seeds = problem.seeds(trial.instance(), problem.usesSeeds(values));
        search
            .runs()
            .run(
                values,
                new InstanceSeed(trial.instance(), seeds.get(random.nextInt(seeds.size()))),
                trial.cap());
      }
      fruitless = budget.runs() > before ? 0 : fruitless + 1;
      news.get().forEach(standings::learn);
      if (budget.elapsed() > search.incumbents().current().elapsed() + SECONDS_BETWEEN_REPORTS) {
        race.reportLeader(search.incumbents());
      }
    }
    race.reportLeader(search.incumbents());
  }

  /** Their runs show the race where to look, also if no earlier run applies. */
  private void tryEarlierWinners(Search search) {
    List<PinnedInstance> cheapest =
        standings.instances().stream()
            .sorted(Comparator.comparingDouble(each -> problem.hardness(each.name())))
            .limit(2L * FIRST_RUNS)
            .toList();
    for (SolverConfiguration winner : problem.earlierWinners()) {
      for (int i = search.number(); i < cheapest.size(); i += problem.plan().jobs()) {
        PinnedInstance instance = cheapest.get(i);
        double cap =
            Math.max(LEAST_CAP, Math.exp(LEAST_MARGIN) * problem.hardness(instance.name()));
        search
            .runs()
            .run(
                winner,
                new InstanceSeed(instance, problem.seeds(instance, false).get(0)),
                Math.min(cap, problem.allocation().cutoff()));
      }
    }
  }

  /**
   * The share of a race that the earlier searches' runs stand for, so that this one does not screen
   * all over again.
   */
  private double shareBehind(List<LoggedRun> known) {
    double earlier =
        known.stream()
            .map(LoggedRun::run)
            .filter(run -> run.system().equals(RunStage.EARLIER.label()))
            .mapToDouble(run -> run.result().seconds())
            .sum();
    return Math.min(
        SCREENING,
        earlier
            / Math.max(1, earlier + problem.allocation().searchSeconds() * problem.plan().jobs()));
  }

  private void reportLeader(Incumbents incumbents) {
    int rung = standings.topRung();
    Combination leader = standings.ranked(rung).get(0);
    if (problem.target().allows(leader.values())) {
      incumbents.report(
          leader.values(), standings.expectedSeconds(leader, 0), standings.runs(leader.start()));
    }
  }

  /** Whether SMAC's finer steps would now gain more. */
  boolean isOver() {
    List<StartingPoint> starts = standings.starts();
    return starts.stream().mapToInt(standings::runs).sum()
        >= RUNS_PER_CHANGE * starts.stream().mapToInt(start -> start.changes().size()).sum();
  }

  /**
   * The next run.
   *
   * @param progress the share of the race's budget that is used
   */
  Trial next(double progress) {
    PinnedInstance instance = instance(progress);
    int rung = standings.rung(instance);
    if (problem.plan().cores() > 1 && progress > SCREENING && random.nextDouble() < COMPLEMENTS) {
      return complement(instance, rung);
    }
    boolean forTheTop = rung < standings.topRung() && random.nextDouble() < FOR_THE_TOP;
    int goal = forTheTop ? standings.topRung() : rung;
    List<Combination> best = standings.ranked(goal);
    if (forTheTop && hasHardFormulas && random.nextDouble() < DEFAULTS) {
      best = List.of(standings.best(standings.defaultsOf(best.get(0).start()), goal));
    }
    Combination leader = best.get(0);
    Combination base = pick(field(best, goal), goal);
    Combination combination =
        standings.runs(base.start()) < FIRST_RUNS ? base : varied(base, rung, goal);
    EffectModel model = standings.model();
    double expected =
        Math.min(
            model.seconds(base, instance.name()),
            BEHIND_LEADER * model.seconds(leader, instance.name()));
    double cap = expected * Math.exp(Math.max(LEAST_MARGIN, 1.5 * model.noise()));
    SolverConfiguration values = combination.values();
    double solving = cap - problem.cost().startSeconds().applyAsDouble(values);
    return new Trial(
        values,
        instance,
        Math.min(problem.limits(instance.name()).cutoff(), Math.max(LEAST_CAP, solving)));
  }

  /**
   * All starting points, or now and then only other solvers' that are within the leader's reach.
   * Thompson sampling alone starves a solver that trails until its options are tuned. This is the
   * top-two rule (Russo, 2016).
   */
  private List<Combination> field(List<Combination> best, int rung) {
    if (random.nextDouble() >= CHALLENGERS) {
      return best;
    }
    Combination leader = best.get(0);
    double reach = Math.log(REACH) + standings.model().effect(leader, rung);
    List<Combination> challengers =
        best.stream()
            .filter(each -> !each.start().sharesSolverWith(leader.start()))
            .filter(each -> standings.model().effect(each, rung) < reach)
            .toList();
    return challengers.isEmpty() ? best : challengers;
  }

  /** The starting point with the fewest runs at first, then the one whose sampled time is least. */
  private Combination pick(List<Combination> best, int rung) {
    Combination picked = best.get(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (Combination each : best) {
      int runs = standings.runs(each.start());
      double potential = POTENTIAL * Math.sqrt(POTENTIAL_RUNS / (POTENTIAL_RUNS + runs));
      double sampled =
          standings.model().effect(each, rung)
              + random.nextGaussian()
                  * Math.hypot(potential, standings.uncertainty(each.start(), rung));
      double rank = runs < FIRST_RUNS ? sampled - 100.0 * (FIRST_RUNS - runs) : sampled;
      if (rank < lowest) {
        lowest = rank;
        picked = each;
      }
    }
    return picked;
  }

  /** New switches are tried in pairs, and alone once a run with them has been stopped. */
  private Combination varied(Combination base, int rung, int goal) {
    StartingPoint start = base.start();
    List<Change> waiting = new ArrayList<>(start.changes());
    waiting.removeIf(change -> !standings.needsTrial(change));
    if (waiting.isEmpty() || rung >= Rungs.HARD) {
      return random.nextDouble() < UNVARIED
          ? base
          : sampled(base, goal, rung < Rungs.HARD ? MOST_ADDED : MOST_ADDED_IF_HARD);
    }
    Collections.shuffle(waiting, random);
    waiting.sort(Comparator.comparingInt(standings::runs));
    boolean pair = waiting.size() > 1 && standings.runs(waiting.get(1)) == 0;
    List<Change> changes = new ArrayList<>(waiting.subList(0, pair ? 2 : 1));
    changes.addAll(base.changes());
    return Combination.compatible(start, changes);
  }

  /** A sample adds only its best changes. */
  private Combination sampled(Combination base, int rung, int most) {
    List<Change> changes =
        new ArrayList<>(standings.promising(base.start(), rung, random::nextGaussian).changes());
    List<Change> added = new ArrayList<>(changes);
    added.removeAll(base.changes());
    boolean hasOptions = base.start().changes().stream().anyMatch(each -> !each.rewrites());
    if (hasOptions && !base.rewrites() && random.nextDouble() >= ORDERINGS) {
      changes.removeIf(Change::rewrites);
      added.removeIf(Change::rewrites);
    }
    changes.removeAll(added.subList(Math.min(most, added.size()), added.size()));
    return new Combination(base.start(), changes);
  }

  /** Cheap formulas are preferred, strongly at first. */
  private PinnedInstance instance(double progress) {
    double preference = Math.max(0.6, 1.5 - 2 * progress);
    List<PinnedInstance> all = standings.instances();
    double[] weights =
        all.stream()
            .mapToDouble(
                each ->
                    progress < SCREENING && standings.rung(each) >= Rungs.HARD
                        ? Double.MIN_NORMAL
                        : Math.pow(problem.hardness(each.name()), -preference))
            .toArray();
    double left = random.nextDouble() * StatUtils.sum(weights);
    int index = 0;
    while (index < weights.length - 1 && left >= weights[index]) {
      left -= weights[index++];
    }
    return all.get(index);
  }

  /**
   * Varies a later member of the portfolio. Its run is of use only until the members before it
   * would have answered.
   */
  private Trial complement(PinnedInstance instance, int rung) {
    Complements complements = new Complements(standings);
    List<Combination> members = complements.portfolio(problem.plan().cores());
    int place = members.size() == 1 ? 0 : 1 + random.nextInt(members.size() - 1);
    double before = complements.seconds(members.subList(0, Math.max(1, place)), instance);
    return new Trial(
        varied(members.get(place), rung, rung).values(),
        instance,
        Math.min(
            problem.limits(instance.name()).cutoff(),
            Math.max(LEAST_CAP, Math.exp(LEAST_MARGIN) * before)));
  }
}
