package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.Machine;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/** One search's runs and budget. No run is made twice, and none is counted twice. */
final class Ledger implements AutoCloseable {
  static final String STAGE = "search";

  private static final int CRASHES_THAT_STOP = 3;

  private final Plan plan;
  private final String name;
  private final Target target;
  private final Journal<LoggedRun> journal;
  private final JournalReader<LoggedRun> reader;
  private final Map<String, Instance> instances;
  private final Memory memory = new Memory();
  private final Set<Map<String, String>> tried = new HashSet<>();
  private final List<LoggedRun> unreported = new ArrayList<>();
  private final long startNanos = System.nanoTime();
  private double elapsedBefore;
  private double cpuSeconds;
  private long runs;
  private long crashes;
  private long lastLookNanos;

  Ledger(Path folder, Plan plan, int search, Target target) {
    this.plan = plan;
    this.target = target;
    name = name(search);
    instances =
        plan.training().stream()
            .map(PinnedInstance::instance)
            .collect(Collectors.toMap(Instance::name, Function.identity()));
    journal = LoggedRun.journal(folder, STAGE, search);
    reader = LoggedRun.reader(folder, STAGE);
    Map<String, String> lastTried = Map.of();
    for (LoggedRun logged : reader.next()) {
      take(logged);
      if (logged.run().system().equals(name)) {
        elapsedBefore = logged.elapsed();
        lastTried = logged.parameters();
      }
    }
    // Its race may have been cut short, so it gets another.
    tried.remove(lastTried);
  }

  /** The system name of a search's runs. */
  static String name(int search) {
    return STAGE + " " + search;
  }

  double elapsed() {
    return elapsedBefore + (System.nanoTime() - startNanos) / 1e9;
  }

  /** The share of the budget that is used. */
  double used() {
    return plan.used(elapsed(), cpuSeconds, runs);
  }

  boolean hasTried(Map<String, String> parameters) {
    return tried.contains(parameters);
  }

  /** The run's result, or nothing if the budget ends before it does. */
  Optional<RunResult> run(
      Map<String, String> parameters, String instanceName, long seed, double cutoff) {
    Instance instance = instances.get(instanceName);
    if (used() >= 1 || instance == null) {
      return Optional.empty();
    }
    Optional<RunResult> known = memory.recall(parameters, instanceName, seed, cutoff);
    if (known.isPresent()) {
      return known;
    }
    double allowed =
        plan.budget() > 0 ? Math.min(cutoff, Math.max(1, plan.budget() - elapsed())) : cutoff;
    Candidate candidate = new Candidate(name, plan.solver(), parameters);
    RunResult result =
        target.search(candidate, instance, seed, new Limits(allowed, plan.megabytes()));
    LoggedRun logged =
        new LoggedRun(
            new RunRecord(instanceName, name, seed, allowed, result),
            parameters,
            Machine.HOST,
            elapsed());
    journal.append(logged);
    take(logged);
    if (crashes == runs && runs >= CRASHES_THAT_STOP) {
      throw new IllegalStateException(
          "every run so far has crashed, the last on " + instanceName + ": " + result.note());
    }
    return memory.recall(parameters, instanceName, seed, cutoff);
  }

  /** The runs of all searches since the last call. Others' journals are read only now and then. */
  List<LoggedRun> news() {
    // With more searches each looks less often, which keeps the load on a shared disk linear.
    if (plan.jobs() > 1 && System.nanoTime() - lastLookNanos > plan.jobs() * 1_000_000_000L) {
      lastLookNanos = System.nanoTime();
      reader.next().stream()
          .filter(logged -> !logged.run().system().equals(name))
          .forEach(this::take);
    }
    List<LoggedRun> news = List.copyOf(unreported);
    unreported.clear();
    return news;
  }

  private void take(LoggedRun logged) {
    memory.add(logged);
    unreported.add(logged);
    if (logged.run().system().equals(name)) {
      tried.add(logged.parameters());
      runs++;
      cpuSeconds += logged.run().result().solverSeconds();
      crashes += logged.run().result().status() == RunStatus.CRASHED ? 1 : 0;
    }
  }

  @Override
  public void close() {
    journal.close();
  }
}
