package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.Machine;
import org.cnftune.app.tuning.plan.Pilot;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/** Makes and journals one search's runs, and follows the others'. No run is made twice. */
final class SearchRuns implements AutoCloseable {
  private static final int CRASHES_THAT_STOP = 3;
  private static final int UNSOLVED_THAT_STOP = 12;

  private final TuningProblem problem;
  private final String name;
  private final Target target;
  private final SearchBudget budget;
  private final Journal<LoggedRun> journal;
  private final JournalReader<LoggedRun> reader;
  private final Map<String, Instance> instances;
  private final RunCache cache;
  private final UnsafeConfigurations unsafe = new UnsafeConfigurations();
  private final Set<ParameterValues> tried = new HashSet<>();
  private final List<LoggedRun> history = new ArrayList<>();
  private final Set<String> timedOut = new HashSet<>();
  private boolean anyAnswer;
  private long crashes;
  private long lastLookNanos;

  SearchRuns(Path folder, TuningProblem problem, int search, Target target, SearchBudget budget) {
    this.problem = problem;
    this.target = target;
    this.budget = budget;
    name = Search.STAGE + " " + search;
    cache = new RunCache(problem.target()::usesSeed);
    instances =
        problem.training().stream()
            .map(PinnedInstance::instance)
            .collect(Collectors.toMap(Instance::name, Function.identity()));
    journal = LoggedRun.journal(folder, Search.STAGE, search);
    reader = LoggedRun.reader(folder, Search.STAGE);
    LoggedRun.reader(folder, Pilot.STAGE).next().forEach(this::take);
    ParameterValues lastTried = ParameterValues.ORIGINAL;
    List<LoggedRun> earlier = new ArrayList<>(reader.next());
    earlier.sort(Comparator.comparingDouble(LoggedRun::elapsed));
    for (LoggedRun logged : earlier) {
      take(logged);
      if (isOwn(logged)) {
        budget.resumeFrom(logged.elapsed());
        lastTried = ParameterValues.of(logged);
      }
    }
    // Its race may have been cut short, so it gets another.
    tried.remove(lastTried);
  }

  UnsafeConfigurations unsafe() {
    return unsafe;
  }

  boolean hasTried(ParameterValues configuration) {
    return tried.contains(configuration);
  }

  /** The run's result, or nothing if the budget ends before it does. */
  Optional<RunResult> run(
      ParameterValues configuration, String instanceName, long seed, double cutoff) {
    Instance instance = instances.get(instanceName);
    if (budget.used() >= 1 || instance == null) {
      return Optional.empty();
    }
    Optional<RunResult> known = cache.recall(configuration, instanceName, seed, cutoff);
    if (known.isPresent()) {
      return known;
    }
    double overtime = problem.plan().time() > 0 ? 0.1 : 1;
    double allowed = Math.min(cutoff, Math.max(overtime, budget.secondsLeft()));
    Limits limits = new Limits(allowed, problem.plan().megabytes());
    RunResult result = target.search(configuration.named(name), instance, seed, limits);
    LoggedRun logged =
        new LoggedRun(
            new RunRecord(instanceName, name, seed, allowed, result),
            configuration.byName(),
            Machine.HOST,
            budget.elapsed());
    journal.append(logged);
    take(logged);
    // A pilot has shown already that the original works.
    if (crashes == budget.runs() && crashes >= CRASHES_THAT_STOP && !problem.plan().hasPilot()) {
      throw new IllegalStateException(
          "every run so far has crashed, the last on " + instanceName + ": " + result.note());
    }
    if (!anyAnswer
        && timedOut.size() >= Math.min(UNSOLVED_THAT_STOP, instances.size())
        && budget.runs() >= UNSOLVED_THAT_STOP) {
      throw new IllegalStateException(
          "no run has solved any of "
              + timedOut.size()
              + " formulas, so the search can learn nothing. Give a higher --cutoff, or add easier formulas of the same family; then choose a new --out");
    }
    return cache.recall(configuration, instanceName, seed, cutoff);
  }

  /** Gives, at each call, the runs of the pilot and of all searches that it has not given yet. */
  Supplier<List<LoggedRun>> follower() {
    AtomicInteger given = new AtomicInteger();
    return () -> {
      readOthers();
      return List.copyOf(history.subList(given.getAndSet(history.size()), history.size()));
    };
  }

  /** With more searches each looks less often, which keeps the load on a shared disk linear. */
  private void readOthers() {
    int jobs = problem.plan().jobs();
    if (jobs > 1 && System.nanoTime() - lastLookNanos > jobs * 250_000_000L) {
      lastLookNanos = System.nanoTime();
      reader.next().stream().filter(logged -> !isOwn(logged)).forEach(this::take);
    }
  }

  private boolean isOwn(LoggedRun logged) {
    return logged.run().system().equals(name);
  }

  private void take(LoggedRun logged) {
    cache.add(logged);
    unsafe.add(logged);
    history.add(logged);
    anyAnswer |= logged.run().result().status().answered();
    if (logged.run().result().status() == RunStatus.TIMEOUT) {
      timedOut.add(logged.run().instance());
    }
    if (isOwn(logged)) {
      tried.add(ParameterValues.of(logged));
      budget.charge(logged.run().result());
      crashes += logged.run().result().status() == RunStatus.CRASHED ? 1 : 0;
    }
  }

  @Override
  public void close() {
    journal.close();
  }
}
