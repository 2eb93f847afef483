package org.cnftune.app.tuning.pilot;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Limits;

/**
 * Runs the original on the formulas outside the test, to learn how hard they are. Each gets what
 * the untried ones should not need, so that all are reached and many hard ones are solved.
 */
public final class Pilot {
  /** The share of the whole time after which no further run starts. */
  private static final double SHARE = 0.14;

  /** A formula may take this part of the pilot's CPU time. */
  private static final double PER_FORMULA = 0.2;

  /** Until one is solved, a run gets this part of that. */
  private static final double FIRST_PART = 0.4;

  /** A run gets at least this many times the median of the solved ones. */
  private static final double MEDIANS = 3;

  /** So many formulas tell enough, unless they have taken very little time. */
  private static final int ENOUGH = 100;

  /** Fewer unsolved runs do not show that nothing can be solved. */
  private static final int FEWEST_RUNS = 12;

  private final Plan plan;
  private final Countdown clock;
  private final int jobs;
  private final double cap;
  private final List<InstanceSeed> pairs;
  private final List<Candidate> original;

  private Pilot(Plan plan, Countdown whole, int jobs) {
    this.plan = plan;
    this.jobs = jobs;
    double allowance = SHARE * plan.budget().expectedSeconds();
    clock = whole.next(allowance);
    cap = Math.min(plan.longestCutoff(), allowance * Math.min(0.5, PER_FORMULA * jobs));
    pairs = InstanceSeed.of(plan.split().outsideTest(), plan.solverSeed());
    original = List.of(plan.original().named(RunRecord.ORIGINAL));
  }

  /** Does the runs that the folder lacks, and stores the allocation that follows from them. */
  public static TimeAllocation run(
      Path folder, Plan plan, Supplier<Target> target, Countdown clock, int jobs) {
    List<RunRecord> runs;
    try (Target solver = target.get();
        InterleavedRuns interleaved = new InterleavedRuns(folder, RunStage.PILOT, 0, solver)) {
      runs = new Pilot(plan, clock, jobs).run(interleaved);
    }
    requireAnAnswer(plan, runs);
    TimeAllocation allocation =
        new TimeAllocator(plan, plan.split().groups(folder), runs).allocate(clock.used());
    Layout.ALLOCATION.write(folder, allocation);
    return allocation;
  }

  private List<RunRecord> run(InterleavedRuns runs) {
    List<InstanceSeed> first = pairs.subList(0, Math.min(ENOUGH, pairs.size()));
    Supplier<List<RunRecord>> done = () -> runs.store().table(first, original);
    runs.run(first, original, jobs, pair -> firstCap(done.get(), first.size()).map(this::limits));
    runs.run(
        first,
        original,
        cap,
        jobs,
        pair -> {
          // The last run may end a little late, or else the hardest formulas would never be solved.
          double seconds = Math.min(cap, clock.left() + cap / 3);
          double before =
              runs.store().row(pair, original).stream().mapToDouble(RunRecord::cutoff).sum();
          return clock.left() > 0 && seconds >= Math.min(cap, 2 * before)
              ? Optional.of(limits(seconds))
              : Optional.empty();
        });
    runs.run(
        pairs,
        original,
        jobs,
        pair -> Optional.of(limits(cap)).filter(unused -> clock.left() > 0.75 * clock.total()));
    return runs.store().table(pairs, original);
  }

  /**
   * Without {@code --time} nothing else needs the time, so the pilot goes on until it has solved a
   * formula.
   */
  private Optional<Double> firstCap(List<RunRecord> done, int formulas) {
    double[] solved =
        done.stream()
            .filter(run -> run.result().status().answered())
            .mapToDouble(run -> run.result().seconds())
            .toArray();
    if (clock.left() <= 0 && !done.isEmpty()) {
      return Optional.of(plan.longestCutoff())
          .filter(
              unused ->
                  plan.budget().time().isEmpty()
                      && solved.length == 0
                      && done.size() < FEWEST_RUNS);
    }
    int untried = Math.max(1, formulas - done.size());
    double left = clock.left() * jobs;
    if (solved.length == 0) {
      return Optional.of(
          Math.min(cap, Math.max(left / untried, FIRST_PART * PER_FORMULA * clock.total() * jobs)));
    }
    double least = Math.max(cap / 50, MEDIANS * StatUtils.percentile(solved, 50));
    double needed =
        untried * done.stream().mapToDouble(run -> Math.min(least, run.par(1))).average().orElse(0);
    // The other jobs may be in long runs too.
    return Optional.of(Math.min(cap, Doubles.max(least, left / untried, (left - needed) / jobs)));
  }

  private Limits limits(double seconds) {
    return new Limits(seconds, plan.runs().megabytes());
  }

  private static void requireAnAnswer(Plan plan, List<RunRecord> runs) {
    if (!runs.isEmpty()
        && runs.stream().allMatch(run -> run.result().status() == RunStatus.CRASHED)) {
      RunRecord last = runs.get(runs.size() - 1);
      throw new IllegalStateException(
          "every run so far has crashed, the last on "
              + last.instance()
              + ": "
              + last.result().note());
    }
    if (runs.stream().noneMatch(run -> run.result().status().answered())) {
      double cap = runs.stream().mapToDouble(RunRecord::cutoff).max().orElse(0);
      throw new IllegalStateException(
          String.format(
              Locale.ROOT,
              "the original solved none of %d formulas in up to %.3g s each, so a search could learn nothing. Give %s, add easier formulas of the same family, or name a stronger --solver first; then choose a new --out",
              runs.size(),
              cap,
              cap < plan.longestCutoff()
                  ? "at least --time "
                      + (long) Math.ceil(10 * plan.budget().expectedSeconds() / 60)
                      + "m"
                  : "a higher --cutoff"));
    }
  }
}
