package org.cnftune.app.tuning.search;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.plan.Plan;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;

/** One search over an output folder: after a pilot a race and then SMAC, else SMAC alone. */
public final class Search {
  /** The name of its stage and its journals. */
  public static final String STAGE = "search";

  /**
   * The first search hands over to SMAC at this share of the budget at the latest. The others race
   * on, because each SMAC would fit the same model to the same runs.
   */
  private static final double RACE_SHARE = 0.92;

  /** After so many draws in a row that need no new run, the race has tried all that it would. */
  private static final int FRUITLESS_DRAWS = 100;

  private static final double SECONDS_BETWEEN_REPORTS = 3;

  private final Path folder;
  private final TuningProblem problem;
  private final int number;
  private final SearchBudget budget;
  private final SearchRuns runs;
  private final Incumbents incumbents;

  private Search(
      Path folder,
      TuningProblem problem,
      int number,
      SearchBudget budget,
      SearchRuns runs,
      Incumbents incumbents) {
    this.folder = folder;
    this.problem = problem;
    this.number = number;
    this.budget = budget;
    this.runs = runs;
    this.incumbents = incumbents;
  }

  /** Runs the search with this number, or what is left of it. */
  public static void run(Path folder, TuningProblem problem, int number) {
    try (Target target = problem.target().open()) {
      target.warmUp(List.of(ParameterValues.ORIGINAL.named("")));
      SearchBudget budget = new SearchBudget(problem, System.nanoTime());
      try (SearchRuns runs = new SearchRuns(folder, problem, number, target, budget);
          Incumbents incumbents = new Incumbents(folder, problem, number, budget)) {
        if (!incumbents.current().last()) {
          new Search(folder, problem, number, budget, runs, incumbents).search();
        }
      }
    }
  }

  /** The searches of a plan that have not ended. */
  public static List<Integer> unfinished(Path folder, Plan plan) {
    Map<Integer, Step> latest = Step.latest(Step.reader(folder).next());
    return IntStream.range(0, plan.jobs())
        .filter(search -> Optional.ofNullable(latest.get(search)).filter(Step::last).isEmpty())
        .boxed()
        .toList();
  }

  /** Lets the searches that a resumed run adds start with the time that the others have used. */
  public static void addSearches(Path folder, Plan plan, int jobs) {
    double elapsed =
        LoggedRun.reader(folder, STAGE).next().stream()
            .mapToDouble(LoggedRun::elapsed)
            .max()
            .orElse(0);
    boolean ended = unfinished(folder, plan).isEmpty();
    for (int search = plan.jobs(); search < jobs; search++) {
      try (Journal<Step> journal = Step.journal(folder, search)) {
        journal.append(new Step(search, elapsed, Map.of(), 0, 0, ended));
      }
    }
  }

  private void search() {
    SmacSearch smac = new SmacSearch(problem, number, runs, budget, incumbents);
    if (problem.plan().hasPilot()) {
      race();
      if (budget.used() < 1) {
        withinBudget(() -> smac.afterRace(folder));
      }
    } else {
      smac.fromScratch(folder);
    }
    incumbents.end();
  }

  private void race() {
    RaceStandings standings = new RaceStandings(problem, runs.unsafe());
    Supplier<List<LoggedRun>> news = runs.follower();
    Random random =
        new Random(
            new SplittableRandom(problem.plan().seed() * 7919 + number).nextLong() + budget.runs());
    Race race = new Race(problem, standings, random);
    news.get().forEach(standings::learn);
    double share = number == 0 ? RACE_SHARE : 1;
    for (int fruitless = 0;
        fruitless < FRUITLESS_DRAWS && budget.used() < share && !race.isOver(); ) {
      long before = budget.runs();
      Race.Trial trial = race.next(budget.used() / share);
      ParameterValues values = trial.configuration();
      if (problem.target().allows(values) && !runs.unsafe().excludes(values)) {
        List<Long> seeds = problem.seeds(trial.instance(), problem.usesSeeds(values));
        runs.run(
            values, trial.instance().name(), seeds.get(random.nextInt(seeds.size())), trial.cap());
      }
      fruitless = budget.runs() > before ? 0 : fruitless + 1;
      news.get().forEach(standings::learn);
      if (budget.elapsed() > incumbents.current().elapsed() + SECONDS_BETWEEN_REPORTS) {
        reportLeader(standings);
      }
    }
    reportLeader(standings);
  }

  private void reportLeader(RaceStandings standings) {
    Combination leader = standings.best(standings.ranked().get(0));
    if (problem.target().allows(leader.values())) {
      incumbents.report(
          leader.values(), standings.expectedSeconds(leader), standings.runs(leader.start()));
    }
  }

  /** SMAC cannot be interrupted while it fits its model, so it is left behind when time is up. */
  private void withinBudget(Runnable smac) {
    FutureTask<Boolean> task = new FutureTask<>(smac, true);
    Thread thread = new Thread(task, "smac");
    thread.setDaemon(true);
    thread.start();
    try {
      task.get((long) (1000 * (budget.secondsLeft() + 0.3)), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      // Its next run will be refused, and the worker's process ends with this search.
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new IllegalStateException("SMAC failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
