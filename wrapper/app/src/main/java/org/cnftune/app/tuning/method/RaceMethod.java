package org.cnftune.app.tuning.method;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.report.SearchHistory;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.Testbed;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.race.Race;
import org.cnftune.app.tuning.race.RaceStandings;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.SmacSearch;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.validation.FinalistRace;
import org.cnftune.app.tuning.validation.Validation;

/** A pilot, a race and SMAC, and then validation. */
final class RaceMethod implements SearchMethod {
  /** The race learns from every formula that it gets, and its finalists run on those again. */
  private static final double VALIDATION_SHARE = 0.25;

  /**
   * The first search hands over to SMAC at this share of the budget. The others race on, because
   * each SMAC would fit the same model to the same runs.
   */
  private static final double RACE_SHARE = 0.92;

  /** The race's leader has earned this many runs before a challenger may replace it. */
  private static final int RUNS_AFTER_RACE = 12;

  /**
   * The race uses the formulas on which it could afford this many runs, and at least the easiest
   * few. Validation gets the others.
   */
  private static final int AFFORDABLE_RUNS = 35;

  private static final int FEWEST_FORMULAS = 4;

  /** More finalists would leave each too few runs. */
  private static final int FINALISTS = 9;

  @Override
  public double validationShare() {
    return VALIDATION_SHARE;
  }

  @Override
  public Optional<String> features(Plan plan) {
    return Optional.empty();
  }

  @Override
  public Optional<TimeAllocation> allocation(Plan plan) {
    return Optional.empty();
  }

  @Override
  public TuningProblem problem(
      Plan plan, TuningTarget target, TimeAllocation allocation, Groups groups, Testbed testbed) {
    Predicate<PinnedInstance> usable = each -> allocation.hardness().containsKey(each.name());
    ToDoubleFunction<PinnedInstance> seconds =
        each -> allocation.hardness().getOrDefault(each.name(), 0.0);
    List<PinnedInstance> offered = plan.split().training().stream().filter(usable).toList();
    double affordable =
        Math.max(
            allocation.searchSeconds() > 0
                ? allocation.searchSeconds() * plan.jobs() / AFFORDABLE_RUNS
                : Double.POSITIVE_INFINITY,
            offered.stream().mapToDouble(seconds).sorted().limit(FEWEST_FORMULAS).max().orElse(0));
    Map<Boolean, List<PinnedInstance>> cheap =
        offered.stream()
            .collect(Collectors.partitioningBy(each -> seconds.applyAsDouble(each) <= affordable));
    return new TuningProblem(
        plan,
        target,
        allocation,
        groups,
        cheap.getOrDefault(true, List.of()),
        Stream.concat(
                plan.split().validation().stream().filter(usable),
                cheap.getOrDefault(false, List.of()).stream())
            .toList(),
        Cost.CUBE_ROOT,
        testbed);
  }

  @Override
  public void search(Search search) {
    Race.run(search, search.number() == 0 ? RACE_SHARE : 1);
    new SmacSearch(search).run(RUNS_AFTER_RACE);
  }

  @Override
  public Schedule choose(Path folder, TuningProblem problem, Validation validation) {
    RaceStandings standings = RaceStandings.after(problem, RunStage.SEARCH.known(folder));
    Stream<SolverConfiguration> finalists =
        Stream.of(problem.earlierWinners(), standings.finalists(), Search.incumbents(folder))
            .flatMap(List::stream)
            .distinct()
            .limit(FINALISTS);
    return validation.choose(
        Stream.concat(finalists, standings.sameSearch().stream()).toList(),
        (field, runs) -> {
          return validation.fitted(
              new FinalistRace(problem, runs, standings::logRatio).climb(field), runs);
        });
  }

  /**
   * The race changes a few parameters around its leaders, which says nothing of the whole space.
   */
  @Override
  public SearchHistory history(TuningProblem problem, List<LoggedRun> runs) {
    return new SearchHistory(List.of(), List.of());
  }
}
