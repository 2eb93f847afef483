package org.cnftune.app.tuning.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.report.SearchHistory;
import org.cnftune.app.report.Secrets;
import org.cnftune.app.tuning.plan.Cost;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.search.RaceStandings;
import org.cnftune.app.tuning.search.Step;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.validation.Validation;
import org.cnftune.runs.RunRecord;

/** Turns the searches' journals into what the report plots. */
final class SearchHistories {
  private SearchHistories() {}

  /**
   * A race has estimated each change's effect already. For SMAC alone, the report fits a forest.
   */
  static SearchHistory of(Path folder, TuningProblem problem) {
    TuningTarget target = problem.target();
    List<LoggedRun> runs = LoggedRun.reconciled(Validation.searchRuns(folder));
    List<SearchHistory.Step> trajectory =
        Step.reader(folder).next().stream()
            .filter(step -> step.runs() > 0)
            .map(
                step ->
                    new SearchHistory.Step(
                        step.search(),
                        step.elapsed(),
                        step.cost(),
                        Secrets.hidden(target.describe(step.configuration()))))
            .toList();
    if (problem.plan().hasPilot()) {
      List<SearchHistory.Saving> savings =
          RaceStandings.after(problem, runs).savings().stream()
              .map(
                  each ->
                      new SearchHistory.Saving(
                          Secrets.hidden(target.describe(each.change())),
                          each.saving(),
                          each.spread()))
              .toList();
      return new SearchHistory(List.of(), List.of(), trajectory, Optional.of(savings));
    }
    return new SearchHistory(
        target.space().ranges().stream()
            .map(
                r ->
                    new SearchHistory.Dimension(
                        r.name(), r.choices(), r.low(), r.high(), r.logScale(), r.standard()))
            .toList(),
        runs.stream().map(logged -> observation(problem, logged)).toList(),
        trajectory);
  }

  private static SearchHistory.Observation observation(TuningProblem problem, LoggedRun logged) {
    Cost cost = problem.cost();
    ParameterValues configuration = ParameterValues.of(logged);
    RunRecord run = logged.run();
    boolean capped = cost.capped(run);
    return new SearchHistory.Observation(
        problem.target().values(configuration),
        run.instance(),
        capped ? cost.spent(configuration, run) : cost.seconds(cost.of(logged)),
        capped);
  }
}
