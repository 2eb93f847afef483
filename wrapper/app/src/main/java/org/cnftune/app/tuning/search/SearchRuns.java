package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.runs.RunStore;
import org.cnftune.app.runs.Target;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.JournalReader;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Limits;

/** Makes and journals one search's runs, and follows the others'. No run is made twice. */
public final class SearchRuns implements AutoCloseable {
  /** A search whose first runs all crash, or all time out, can learn nothing. */
  private static final int CRASHES_THAT_STOP = 3;

  private static final int UNSOLVED_THAT_STOP = 12;

  private final TuningProblem problem;
  private final String name;
  private final Target target;
  private final SearchBudget budget;
  private final Journal<LoggedRun> journal;
  private final JournalReader<LoggedRun> reader;
  private final RunStore store;
  private final UnsafeConfigurations unsafe;
  private final List<LoggedRun> history = new ArrayList<>();
  private final Set<String> timedOut = new HashSet<>();
  private boolean anyAnswer;
  private long lastLookNanos;

  SearchRuns(Path folder, TuningProblem problem, int search, Target target, SearchBudget budget) {
    this.problem = problem;
    this.target = target;
    this.budget = budget;
    name = RunStage.SEARCH.label() + " " + search;
    store = new RunStore(problem.target()::usesSeed);
    unsafe = new UnsafeConfigurations(problem.original(), List.of());
    journal = RunStage.SEARCH.journal(folder, search);
    reader = RunStage.SEARCH.reader(folder);
    RunStage.SEARCH.reusable(folder).forEach(this::take);
    reader.next().stream()
        .sorted(Comparator.comparingDouble(LoggedRun::elapsed))
        .forEach(this::take);
    history.stream().filter(this::isOwn).forEach(logged -> budget.resumeFrom(logged.elapsed()));
  }

  public UnsafeConfigurations unsafe() {
    return unsafe;
  }

  /** The run's result, or nothing if the budget ends before it does. */
  public Optional<RunResult> run(
      SolverConfiguration configuration, InstanceSeed pair, double cutoff) {
    if (budget.used() >= 1) {
      return Optional.empty();
    }
    Candidate candidate = configuration.named(name);
    if (store.recall(candidate, pair, cutoff).isEmpty()) {
      double overtime = problem.plan().budget().time().isPresent() ? 0.1 : 1;
      double allowed = Math.min(cutoff, Math.max(overtime, budget.secondsLeft()));
      RunResult result =
          target.search(
              candidate,
              pair.instance().instance(),
              pair.seed(),
              new Limits(allowed, problem.plan().runs().megabytes()));
      LoggedRun logged =
          LoggedRun.of(
              candidate,
              new RunRecord(pair.instance().name(), name, pair.seed(), allowed, result),
              pair.instance().sha256(),
              budget.elapsed());
      journal.append(logged);
      take(logged);
      requireHope(logged.run());
    }
    return store.recall(candidate, pair, cutoff);
  }

  /** Gives, at each call, the runs of the pilot and of all searches that it has not given yet. */
  public Supplier<List<LoggedRun>> follower() {
    AtomicInteger given = new AtomicInteger();
    return () -> {
      readOthers();
      return List.copyOf(history.subList(given.getAndSet(history.size()), history.size()));
    };
  }

  private void requireHope(RunRecord last) {
    if (!anyAnswer && timedOut.isEmpty() && budget.runs() >= CRASHES_THAT_STOP) {
      throw new IllegalStateException(
          "every run so far has crashed, the last on "
              + last.instance()
              + ": "
              + last.result().note());
    }
    if (!anyAnswer
        && timedOut.size() >= Math.min(UNSOLVED_THAT_STOP, problem.training().size())
        && budget.runs() >= UNSOLVED_THAT_STOP) {
      throw new IllegalStateException(
          "no run has solved any of "
              + timedOut.size()
              + " formulas, so the search can learn nothing. Give a higher --cutoff, or add easier formulas of the same family; then choose a new --out");
    }
  }

  /** With more searches each looks less often, which keeps the load on a shared disk linear. */
  private void readOthers() {
    int jobs = problem.plan().jobs();
    if (jobs > 1 && problem.testbed().nanoTime() - lastLookNanos > jobs * 250_000_000L) {
      lastLookNanos = problem.testbed().nanoTime();
      reader.next().stream().filter(logged -> !isOwn(logged)).forEach(this::take);
    }
  }

  private boolean isOwn(LoggedRun logged) {
    return logged.run().system().equals(name);
  }

  private void take(LoggedRun logged) {
    store.add(logged);
    unsafe.add(logged.configuration(), logged.run());
    history.add(logged);
    anyAnswer |= logged.run().result().status().answered();
    if (logged.run().result().status() == RunStatus.TIMEOUT) {
      timedOut.add(logged.run().instance());
    }
    if (isOwn(logged)) {
      budget.charge(logged.run().result());
    }
  }

  @Override
  public void close() {
    journal.close();
  }
}
