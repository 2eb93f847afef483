package org.cnftune.app.tuning.method;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.report.SearchHistory;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.InstanceFeatures;
import org.cnftune.app.tuning.problem.Testbed;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.SmacSearch;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.validation.Validation;

/** The paper's method: plain SMAC on PAR10 and all training formulas, and its last incumbent. */
final class SmacMethod implements SearchMethod {
  @Override
  public double validationShare() {
    return 0;
  }

  @Override
  public Optional<String> features(Plan plan) {
    return InstanceFeatures.computed(plan);
  }

  /** Only an automatic cutoff and {@code --time} need to know how long runs take. */
  @Override
  public Optional<TimeAllocation> allocation(Plan plan) {
    return plan.runs()
        .cutoff()
        .filter(unused -> plan.budget().time().isEmpty())
        .map(
            cutoff ->
                new TimeAllocation(
                    cutoff, Map.of(), 0, plan.budget().searchSeconds().orElse(0.0), 0, List.of()));
  }

  @Override
  public TuningProblem problem(
      Plan plan, TuningTarget target, TimeAllocation allocation, Groups groups, Testbed testbed) {
    return new TuningProblem(
        plan, target, allocation, groups, plan.split().training(), List.of(), 1, testbed);
  }

  /** A resumed incumbent asks for the runs that it had, which the journal answers. */
  @Override
  public void search(Search search) {
    new SmacSearch(search).run(Math.max(1, search.incumbents().current().runs()));
  }

  /** Of several jobs' incumbents, it takes the one that is best on the training formulas. */
  @Override
  public Schedule choose(Path folder, TuningProblem problem, Validation validation) {
    return validation.choose(
        Search.incumbents(folder),
        (field, runs) -> {
          for (List<InstanceSeed> batch :
              Lists.partition(runs.pairs(), runs.batchSize(field.size()))) {
            if (field.size() > 1 && runs.secondsLeft() > 0) {
              runs.measure(field, batch);
            }
          }
          return validation.guarded(
              field.stream()
                  .filter(each -> !runs.isUnsafe(each))
                  .min(
                      Comparator.comparingDouble(
                          each -> StatUtils.sum(runs.differences(each, field.get(0)))))
                  .orElse(problem.original()));
        });
  }

  /** The report fits a forest to the runs. */
  @Override
  public SearchHistory history(TuningProblem problem, List<LoggedRun> runs) {
    Cost cost = problem.cost();
    return new SearchHistory(
        problem.target().space().ranges().stream()
            .map(
                r ->
                    new SearchHistory.Dimension(
                        r.name(), r.choices(), r.low(), r.high(), r.logScale(), r.standard()))
            .toList(),
        runs.stream()
            .map(
                logged ->
                    new SearchHistory.Observation(
                        problem.target().values(logged.configuration()),
                        logged.run().instance(),
                        cost.capped(logged.run())
                            ? cost.spent(logged.configuration(), logged.run())
                            : cost.seconds(cost.of(logged)),
                        cost.capped(logged.run())))
            .toList());
  }
}
