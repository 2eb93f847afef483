package org.cnftune.app.tuning.method;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.report.SearchHistory;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.Testbed;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.validation.Validation;

/** A way to search. All end in the same test and verdict. */
public sealed interface SearchMethod permits RaceMethod, SmacMethod {
  static SearchMethod of(Plan.Method name) {
    return switch (name) {
      case RACE -> new RaceMethod();
      case SMAC -> new SmacMethod();
    };
  }

  /** The share of the formulas outside the test that is kept from the search. */
  double validationShare();

  /** A table of features for SMAC's model, if the method computes one. */
  Optional<String> features(Plan plan);

  /** The limits of runs and stages, if the plan alone settles them. Otherwise a pilot does. */
  Optional<TimeAllocation> allocation(Plan plan);

  /** What it minimises, and on which formulas. */
  TuningProblem problem(
      Plan plan, TuningTarget target, TimeAllocation allocation, Groups groups, Testbed testbed);

  /** Does one search, or what is left of it. */
  void search(Search search);

  /** The result of all searches together. */
  Schedule choose(Path folder, TuningProblem problem, Validation validation);

  /** The runs of the pilot and the searches that fANOVA can use. */
  SearchHistory history(TuningProblem problem, List<LoggedRun> runs);
}
