package org.cnftune.app.tuning.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.evaluation.InstanceSeed;
import org.cnftune.app.evaluation.InterleavedRuns;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Limits;

/** Runs the original on the formulas outside the test, to learn how hard they are. */
public final class Pilot {
  /** The name of its stage and its journals. */
  public static final String STAGE = "pilot";

  /** The share of the whole time after which no further formula is tried. */
  private static final double SHARE = 0.12;

  /** A formula may take this part of the pilot's CPU time. */
  private static final double PER_FORMULA = 1.0 / 12;

  /** So many formulas tell enough, unless they have taken very little time. */
  private static final int ENOUGH = 100;

  /** Fewer runs do not show that most formulas are hard. */
  private static final int FEWEST_RUNS = 6;

  private Pilot() {}

  /** Does the runs that the folder lacks, and stores the schedule that follows from them. */
  public static Schedule run(
      Path folder, Plan plan, TuningTarget target, Countdown clock, int jobs) {
    double allowance = SHARE * plan.expectedSeconds();
    double cap = Math.min(plan.longestCutoff(), allowance * Math.min(0.5, PER_FORMULA * jobs));
    List<InstanceSeed> pairs = InstanceSeed.ofPinned(plan.outsideTest(), plan.solverSeed());
    double end = clock.used() + allowance;
    JournalReader<LoggedRun> journal = LoggedRun.reader(folder, STAGE);
    List<RunRecord> done = new ArrayList<>(journal.next().stream().map(LoggedRun::run).toList());
    AtomicInteger started = new AtomicInteger(done.size());
    InterleavedRuns.RunLimits limits =
        pair -> {
          int count = started.getAndIncrement();
          boolean go = count == 0 || end - clock.used() > (count < ENOUGH ? 0 : 0.75 * allowance);
          if (!go) {
            return Optional.empty();
          }
          int untried = Math.max(1, Math.min(ENOUGH, pairs.size()) - count);
          double evenShare = (end - clock.used()) * jobs / untried;
          synchronized (done) {
            journal.next().forEach(logged -> done.add(logged.run()));
            return Optional.of(new Limits(nextCap(done, cap, evenShare), plan.megabytes()));
          }
        };
    List<RunRecord> runs;
    try (Target solver = target.open();
        InterleavedRuns pilot = new InterleavedRuns(folder, STAGE, 0, solver, limits)) {
      runs = pilot.run(pairs, List.of(ParameterValues.ORIGINAL.named(RunRecord.ORIGINAL)), jobs);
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
                  ? "at least --time " + (long) Math.ceil(10 * plan.expectedSeconds() / 60) + "m"
                  : "a higher --cutoff"));
    }
    Schedule schedule = new Scheduler(plan, plan.groups(folder), runs, cap).schedule(clock.used());
    schedule.store(folder);
    return schedule;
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
