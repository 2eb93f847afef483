package org.cnftune.app.tuning.validation;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.RunStore;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Comparison;
import org.cnftune.solver.Limits;

/**
 * Runs the test systems on the test formulas: first the original and what is delivered, then the
 * others.
 *
 * <p>Under {@code --time}, a formula's two runs get what the time left affords, and those that this
 * stops run again with what remains. The other systems are cut first.
 */
public final class TestRuns {
  /**
   * The test and the ablation may overdraw {@code --time} by this share before a cutoff is lowered.
   */
  private static final double OVERTIME = 0.07;

  private static final double REPORT_SECONDS = 1;

  /**
   * A run may take this many times its even share of the time left, or else all that the later
   * formulas should not need.
   */
  private static final double EVEN_SHARES = 2;

  /** A stopped run is repeated only for at least this many times as long. */
  private static final double WORTH_REPEATING = 1.5;

  /** Below this, starting the process decides a run. */
  private static final double LEAST_CUTOFF = 0.1;

  private final Path folder;
  private final TuningProblem problem;
  private final TestSystems systems;
  private final List<InstanceSeed> pairs;

  /** The test in a folder. */
  public TestRuns(Path folder, TuningProblem problem, TestSystems systems) {
    this.folder = folder;
    this.problem = problem;
    this.systems = systems;
    // A script runs its solvers on their default seeds, as the user runs the original. A test that
    // began with other seeds keeps them.
    Plan plan = problem.plan();
    boolean seeded =
        plan.wrapperFolder().isPresent()
            || RunStage.TEST.runs(folder).stream().map(LoggedRun::run).anyMatch(seededBy(plan));
    pairs =
        InstanceSeed.of(plan.split().test(), plan.solverSeed()).stream()
            .map(
                pair ->
                    seeded || !pair.instance().seeds().isEmpty()
                        ? pair
                        : new InstanceSeed(pair.instance(), -1))
            .toList();
  }

  /** Among how many workers a plan's test is shared. */
  public static int workers(Plan plan) {
    return Math.min(plan.jobs(), InstanceSeed.of(plan.split().test(), plan.solverSeed()).size());
  }

  /** How far it is. */
  public String progress() {
    RunStore store = store();
    return "test: %d of %d formulas"
        .formatted(
            pairs.stream().filter(pair -> !decisive(store, pair).isEmpty()).count(), pairs.size());
  }

  /** Whether every run is there, or every worker has ended. */
  public boolean isComplete() {
    RunStore store = store();
    return IntStream.range(0, workers(problem.plan()))
            .allMatch(worker -> Layout.testEnd(worker).isIn(folder))
        || pairs.stream()
            .allMatch(
                pair ->
                    !decisive(store, pair).isEmpty()
                        && lacking(store, pair).stream()
                            .allMatch(each -> !store.row(pair, List.of(each)).isEmpty()));
  }

  /** Does one worker's share of the runs, within the time. */
  public void work(Countdown clock, int worker) {
    run(InstanceSeed.share(pairs, worker, workers(problem.plan())), worker, clock, 1);
    Layout.testEnd(worker).write(folder, new Layout.UsedTime(clock.used()));
  }

  /** Does all runs that are left, within the time. */
  public void complete(Countdown clock, int jobs) {
    run(pairs, 0, clock, jobs);
    IntStream.range(0, workers(problem.plan()))
        .forEach(worker -> Layout.testEnd(worker).write(folder, new Layout.UsedTime(clock.used())));
  }

  /** The runs so far. */
  public TestTable table() {
    return TestTable.of(store(), pairs, systems, problem.cost());
  }

  private void run(List<InstanceSeed> own, int worker, Countdown clock, int jobs) {
    DoubleSupplier secondsLeft =
        () ->
            clock.left()
                + (OVERTIME - TimeAllocation.ABLATION_SHARE) * clock.total()
                - REPORT_SECONDS;
    try (Target target = problem.open();
        InterleavedRuns runs = new InterleavedRuns(folder, RunStage.TEST, worker, target)) {
      RunStore store = runs.store();
      runDecisive(runs, own, secondsLeft, jobs);
      repeatStopped(runs, own, secondsLeft, jobs);
      for (Candidate system : systems.others()) {
        List<InstanceSeed> easiestFirst =
            own.stream()
                .filter(
                    pair ->
                        lacking(store, pair).contains(system)
                            && store.row(pair, List.of(system)).isEmpty())
                .sorted(Comparator.comparingDouble(pair -> decisive(store, pair).get(0).par(1)))
                .toList();
        AtomicInteger left = new AtomicInteger(easiestFirst.size());
        runs.run(
            easiestFirst,
            List.of(system),
            jobs,
            pair -> {
              double share =
                  secondsLeft.getAsDouble() * Math.min(1, (double) jobs / left.getAndDecrement());
              return limits(
                  pair,
                  Math.min(decisive(store, pair).get(0).cutoff(), Math.max(LEAST_CUTOFF, share)));
            });
      }
    }
  }

  /**
   * With no time left, as after a late resume, the formulas that a verdict takes still get time to
   * finish.
   */
  private void runDecisive(
      InterleavedRuns runs, List<InstanceSeed> own, DoubleSupplier secondsLeft, int jobs) {
    List<InstanceSeed> open =
        own.stream().filter(pair -> decisive(runs.store(), pair).isEmpty()).toList();
    double[] times = Doubles.toArray(problem.allocation().hardness().values());
    double mean = times.length == 0 ? 0 : StatUtils.mean(times);
    double least =
        Math.max(LEAST_CUTOFF, times.length == 0 ? 0 : 2 * StatUtils.percentile(times, 50));
    Map<InstanceSeed, Optional<Limits>> shared = new HashMap<>();
    runs.run(
        open,
        systems.decisive(),
        jobs,
        pair -> {
          synchronized (shared) {
            int left = open.size() - shared.size();
            return shared.computeIfAbsent(
                pair,
                unused -> {
                  double seconds = secondsLeft.getAsDouble();
                  double perRun = seconds * jobs / 2;
                  double affordable =
                      Math.min(
                          seconds * Math.min(1, jobs / 2.0),
                          Math.max(EVEN_SHARES * perRun / left, perRun - (left - 1) * mean));
                  boolean needed =
                      (long) (own.size() - left) * pairs.size()
                          < (long) Comparison.MINIMUM_INSTANCES * own.size();
                  return seconds > mean || needed
                      ? limits(pair, Math.max(least, affordable))
                      : Optional.empty();
                });
          }
        });
  }

  private void repeatStopped(
      InterleavedRuns runs, List<InstanceSeed> own, DoubleSupplier secondsLeft, int jobs) {
    List<RunRecord> stopped =
        own.stream()
            .flatMap(pair -> decisive(runs.store(), pair).stream())
            .filter(problem.cost()::capped)
            .toList();
    if (!stopped.isEmpty()) {
      // The other systems need a little time too.
      double share = 0.8 * secondsLeft.getAsDouble() / Math.ceil((double) stopped.size() / jobs);
      double cutoff = Math.min(problem.allocation().cutoff(), share);
      List<InstanceSeed> worthwhile =
          own.stream()
              .filter(
                  pair ->
                      decisive(runs.store(), pair).stream()
                          .anyMatch(
                              run ->
                                  problem.cost().capped(run)
                                      && WORTH_REPEATING * run.cutoff() <= share))
              .toList();
      runs.run(worthwhile, systems.decisive(), cutoff, jobs, pair -> limits(pair, share));
    }
  }

  /** The other systems that need a run of their own on a pair. */
  private List<Candidate> lacking(RunStore store, InstanceSeed pair) {
    List<RunRecord> row = decisive(store, pair);
    return systems.others().stream()
        .filter(each -> !row.isEmpty() && TestTable.standIn(systems, each, row.get(1)).isEmpty())
        .toList();
  }

  private List<RunRecord> decisive(RunStore store, InstanceSeed pair) {
    return TestTable.decisive(store, pair, systems, problem.cost());
  }

  private Optional<Limits> limits(InstanceSeed pair, double affordable) {
    Limits full = problem.limits(pair.instance().name());
    return Optional.of(
        new Limits(
            affordable < full.cutoff() ? Seconds.rounded(affordable) : full.cutoff(),
            full.megabytes(),
            problem.plan().cores()));
  }

  private RunStore store() {
    return new RunStore(RunStage.TEST.known(folder));
  }

  /** Whether a run had a seed that cnftune drew. */
  private static Predicate<RunRecord> seededBy(Plan plan) {
    Set<String> listed =
        plan.split().test().stream()
            .filter(each -> !each.seeds().isEmpty())
            .map(PinnedInstance::name)
            .collect(Collectors.toSet());
    return run -> run.seed() >= 0 && !listed.contains(run.instance());
  }
}
