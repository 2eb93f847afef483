package org.cnftune.app.tuning.pilot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.JournalReader;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Limits;

/** Runs the original on the formulas outside the test, to learn how hard they are. */
public final class Pilot {

  /** The share of the whole time after which no further formula is tried. */
  private static final double SHARE = 0.12;

  /** A formula may take this part of the pilot's CPU time. */
  private static final double PER_FORMULA = 1.0 / 12;

  /** So many formulas tell enough, unless they have taken very little time. */
  private static final int ENOUGH = 100;

  /** Fewer runs do not show that most formulas are hard. */
  private static final int FEWEST_RUNS = 6;

  private Pilot() {}

  /** Does the runs that the folder lacks, and stores the allocation that follows from them. */
  public static TimeAllocation run(
      Path folder, Plan plan, Supplier<Target> target, Countdown clock, int jobs) {
    double allowance = SHARE * plan.budget().expectedSeconds();
    double cap = Math.min(plan.longestCutoff(), allowance * Math.min(0.5, PER_FORMULA * jobs));
    List<InstanceSeed> pairs = InstanceSeed.of(plan.split().outsideTest(), plan.solverSeed());
    double end = clock.used() + allowance;
    JournalReader<LoggedRun> journal = RunStage.PILOT.reader(folder);
    List<RunRecord> done = new ArrayList<>(journal.next().stream().map(LoggedRun::run).toList());
    AtomicInteger started = new AtomicInteger(done.size());
    InterleavedRuns.RunLimits limits =
        pair -> {
          int count = started.getAndIncrement();
          synchronized (done) {
            journal.next().forEach(logged -> done.add(logged.run()));
            // Without --time nothing else needs the time, so the pilot goes on until it has solved
            // a formula.
            if (end < clock.used()
                && plan.budget().time().isEmpty()
                && count < 2 * FEWEST_RUNS
                && done.stream().noneMatch(RunRecord::solved)) {
              return Optional.of(new Limits(plan.longestCutoff(), plan.runs().megabytes()));
            }
          }
          boolean go = count == 0 || end - clock.used() > (count < ENOUGH ? 0 : 0.75 * allowance);
          if (!go) {
            return Optional.empty();
          }
          int untried = Math.max(1, Math.min(ENOUGH, pairs.size()) - count);
          double evenShare = (end - clock.used()) * jobs / untried;
          synchronized (done) {
            journal.next().forEach(logged -> done.add(logged.run()));
            return Optional.of(new Limits(nextCap(done, cap, evenShare), plan.runs().megabytes()));
          }
        };
    List<RunRecord> runs;
    try (Target solver = target.get();
        InterleavedRuns pilot = new InterleavedRuns(folder, RunStage.PILOT, 0, solver, limits)) {
      List<Candidate> original = List.of(plan.original().named(RunRecord.ORIGINAL));
      pilot.run(pairs, original, jobs);
      runs = pilot.store().table(pairs, original);
    }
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
    TimeAllocation allocation =
        new TimeAllocator(plan, plan.split().groups(folder), runs, cap).allocate(clock.used());
    Layout.ALLOCATION.write(folder, allocation);
    return allocation;
  }

  /**
   * Once most runs fail, long runs would leave most formulas untried, and the few easy ones
   * unfound. So the others share the time that is left, but each gets twice the median of the
   * solved ones.
   */
  static double nextCap(List<RunRecord> done, double cap, double evenShare) {
    double[] solved =
        done.stream()
            .filter(run -> run.result().status().answered())
            .mapToDouble(run -> run.result().seconds())
            .toArray();
    if (done.size() < FEWEST_RUNS || solved.length == 0 || 2 * solved.length >= done.size()) {
      return cap;
    }
    double least = Math.max(cap / 20, 2 * StatUtils.percentile(solved, 50));
    return Math.min(cap, Math.max(evenShare, least));
  }
}
