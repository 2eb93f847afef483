package org.cnftune.app.tuning.validation;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.RunStore;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Limits;

/**
 * Runs the test systems on every test formula.
 *
 * <p>Under {@code --time}, no run may take more than the time left can afford. Those that this
 * stops early run again with what remains. The systems on one formula then share the lowest limit
 * that an unsolved run on it had.
 */
public final class TestRuns {
  /** The test may overdraw {@code --time} by this share before it lowers a cutoff. */
  private static final double OVERTIME = 0.08;

  private static final double REPORT_SECONDS = 1;

  /** In the first pass, a run may take this many times its even share of the time left. */
  private static final double FIRST_PASS = 2;

  /** Below this, starting the process decides a run. */
  private static final double LEAST_CUTOFF = 0.1;

  private final Path folder;
  private final TuningProblem problem;
  private final List<Candidate> systems;
  private final List<InstanceSeed> pairs;

  /** The test in a folder. */
  public TestRuns(Path folder, TuningProblem problem, TestSystems systems) {
    this.folder = folder;
    this.problem = problem;
    this.systems = systems.all();
    pairs = pairs(problem.plan());
  }

  /** Among how many workers a plan's test is shared. */
  public static int workers(Plan plan) {
    return Math.min(plan.jobs(), pairs(plan).size());
  }

  /** The number of runs in all. */
  public int size() {
    return pairs.size() * systems.size();
  }

  /** Does one worker's share of the runs, at their full cutoffs. */
  public void work(int worker) {
    try (Target target = problem.open();
        InterleavedRuns runs =
            new InterleavedRuns(
                folder,
                RunStage.TEST,
                worker,
                target,
                pair -> limits(pair, Double.POSITIVE_INFINITY))) {
      runs.run(InstanceSeed.share(pairs, worker, workers(problem.plan())), systems, 1);
    }
  }

  /** Does all runs that are left, within the time. */
  public void complete(Countdown clock, int jobs) {
    AtomicInteger left = new AtomicInteger(size() - finished().size());
    // All systems of a formula may still time out, in this many turns.
    double turns = Math.ceil((double) systems.size() / jobs);
    run(
        pair ->
            limits(
                pair,
                Math.min(FIRST_PASS * jobs / Math.max(1, left.getAndDecrement()), 1 / turns)
                    * secondsLeft(clock)),
        0,
        jobs);
    long stopped = finished().stream().filter(problem.cost()::capped).count();
    double affordable =
        Math.min(
            problem.allocation().cutoff(),
            secondsLeft(clock) / Math.max(1, Math.ceil((double) stopped / jobs)));
    if (stopped > 0) {
      run(pair -> limits(pair, affordable), rounded(affordable), jobs);
    }
  }

  /** The runs of the formulas that all systems have run on. */
  public List<RunRecord> finished() {
    List<RunRecord> runs = new RunStore(RunStage.TEST.known(folder)).table(pairs, systems);
    Map<String, Double> caps = new HashMap<>();
    runs.stream()
        .filter(problem.cost()::capped)
        .forEach(run -> caps.merge(run.instance(), run.cutoff(), Math::min));
    return runs.stream()
        .map(
            run ->
                run.under(
                    caps.getOrDefault(run.instance(), problem.limits(run.instance()).cutoff())))
        .toList();
  }

  private void run(InterleavedRuns.RunLimits limits, double repeatBelow, int jobs) {
    try (Target target = problem.open();
        InterleavedRuns runs = new InterleavedRuns(folder, RunStage.TEST, 0, target, limits)) {
      runs.run(pairs, systems, repeatBelow, jobs);
    }
  }

  private static double secondsLeft(Countdown clock) {
    return clock.left() + OVERTIME * clock.total() - REPORT_SECONDS;
  }

  private Optional<Limits> limits(InstanceSeed pair, double affordable) {
    Limits full = problem.limits(pair.instance().name());
    return Optional.of(
        affordable < full.cutoff()
            ? new Limits(Math.min(full.cutoff(), rounded(affordable)), full.megabytes())
            : full);
  }

  /** Even with no time left, as after a late resume, a typical formula must be able to finish. */
  private double rounded(double affordable) {
    double[] times = Doubles.toArray(problem.allocation().hardness().values());
    double least =
        problem.plan().runs().cutoff().isEmpty()
            ? Math.max(LEAST_CUTOFF, 2 * StatUtils.percentile(times, 50))
            : LEAST_CUTOFF;
    return BigDecimal.valueOf(Math.max(least, affordable))
        .round(new MathContext(2, RoundingMode.DOWN))
        .doubleValue();
  }

  private static List<InstanceSeed> pairs(Plan plan) {
    return InstanceSeed.of(plan.split().test(), plan.solverSeed());
  }
}
