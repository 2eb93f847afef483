package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;

/** One of the searches over an output folder: its budget, its runs and its incumbent. */
public record Search(
    Path folder,
    TuningProblem problem,
    int number,
    SearchBudget budget,
    SearchRuns runs,
    Incumbents incumbents) {
  /** Lets a method do the search with this number, or what is left of it. */
  public static void run(Path folder, TuningProblem problem, int number, Consumer<Search> method) {
    try (Target target = problem.open()) {
      target.warmUp(List.of(problem.original().named("")));
      SearchBudget budget = new SearchBudget(problem);
      try (SearchRuns runs = new SearchRuns(folder, problem, number, target, budget);
          Incumbents incumbents = new Incumbents(folder, problem, number, budget)) {
        if (!incumbents.current().last()) {
          method.accept(new Search(folder, problem, number, budget, runs, incumbents));
          incumbents.end();
        }
      }
    }
  }

  /** The searches of a plan that have not ended. */
  public static List<Integer> unfinished(Path folder, Plan plan) {
    Map<Integer, IncumbentRecord> latest =
        IncumbentRecord.latest(IncumbentRecord.reader(folder).next());
    return IntStream.range(0, plan.jobs())
        .filter(
            search ->
                Optional.ofNullable(latest.get(search)).filter(IncumbentRecord::last).isEmpty())
        .boxed()
        .toList();
  }

  /** Each search's latest incumbent. */
  public static List<SolverConfiguration> incumbents(Path folder) {
    return IncumbentRecord.latest(IncumbentRecord.reader(folder).next()).values().stream()
        .map(IncumbentRecord::configuration)
        .toList();
  }

  /** Lets the searches that a resumed run adds start with the time that the others have used. */
  public static void addSearches(Path folder, Plan plan, int jobs) {
    double elapsed =
        RunStage.SEARCH.runs(folder).stream().mapToDouble(LoggedRun::elapsed).max().orElse(0);
    boolean ended = unfinished(folder, plan).isEmpty();
    for (int search = plan.jobs(); search < jobs; search++) {
      try (Journal<IncumbentRecord> journal = IncumbentRecord.journal(folder, search)) {
        journal.append(new IncumbentRecord(search, elapsed, plan.original(), 0, 0, ended));
      }
    }
  }
}
