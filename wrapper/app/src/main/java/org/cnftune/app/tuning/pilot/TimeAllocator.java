package org.cnftune.app.tuning.pilot;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.Rungs;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Comparison;
import org.cnftune.solver.Limits;

/** Decides from the pilot runs on the cutoff, each formula's hardness and each stage's time. */
final class TimeAllocator {
  /**
   * The cutoff is this many times the longest pilot run. The head start may take twice that run,
   * and the original after it should still solve what is four times as hard.
   */
  private static final double ROOM = 6;

  /** But it is at most this share of the time. */
  private static final double LARGEST_CUTOFF_SHARE = 1.0 / 6;

  /** Lack of time lowers it to no less than this many times that run. */
  private static final double LEAST_ROOM = 1.5;

  /**
   * A test formula may be harder than all of the pilot's, so each may take this share of the time.
   */
  private static final double LEAST_CUTOFF_SHARE = 1.0 / 60;

  private static final double SHORTEST_CUTOFF = 1;

  /** Below this, the start of a process decides a run. */
  private static final double LOWEST_CUTOFF = 0.1;

  /** A run that was stopped is taken to need this many times as long. */
  private static final double BEYOND_CAP = 2;

  private static final double TEST_SHARE = 0.25;
  private static final double LARGEST_TEST_SHARE = 0.42;

  /** Validation gets the time of this many runs of the original on every formula. */
  private static final double VALIDATION_PASSES = 7;

  /**
   * But it gets at most this share of what the pilot and the test leave, or the second if it has
   * rungs to climb.
   */
  private static final double VALIDATION_SHARE = 0.22;

  private static final double CLIMBING_SHARE = 0.42;

  /**
   * A formula is trivial if it takes under {@link #LOWEST_CUTOFF}, and the median one this many
   * times as long.
   */
  private static final double TRIVIAL = 10;

  /**
   * A portfolio rarely takes as long as the original, so its test needs only this share of the
   * time.
   */
  private static final double PORTFOLIO_TEST = 0.8;

  private static final int FEWEST_FORMULAS = 4;
  private static final int FEWEST_SEARCH_RUNS = 60;

  /** What a run takes beyond the solver's time. */
  private static final double RUN_OVERHEAD = 0.03;

  /** A run and the check of its proof take about this many times as long as the run. */
  private static final double TIME_WITH_CHECK = 2.5;

  private static final double WORKER_START_SECONDS = 2;
  private static final double REPORT_SECONDS = 1.5;

  private final Plan plan;
  private final Groups related;
  private final double total;
  private final double longest;
  private final double median;

  /** The original's seconds on the formulas that the pilot tried. */
  private final Map<String, Double> tried = new TreeMap<>();

  private final Set<String> unsolved = new HashSet<>();
  private final Set<String> proved = new HashSet<>();

  TimeAllocator(Plan plan, Groups related, List<RunRecord> runs) {
    this.plan = plan;
    this.related = related;
    total = plan.budget().expectedSeconds();
    for (RunRecord run : runs) {
      boolean answered = run.result().status().answered();
      tried.merge(
          run.instance(),
          Math.max(0.001, answered ? run.result().seconds() : beyond(run.cutoff(), runs)),
          Math::max);
      if (!answered) {
        unsolved.add(run.instance());
      }
      if (plan.runs().checkProofs() && run.result().status() == RunStatus.UNSAT) {
        proved.add(run.instance());
      }
    }
    longest =
        runs.stream()
            .map(RunRecord::result)
            .filter(run -> run.status().answered())
            .mapToDouble(RunResult::seconds)
            .max()
            .orElse(0);
    median = StatUtils.percentile(Doubles.toArray(tried.values()), 50);
  }

  TimeAllocation allocate(double usedSeconds) {
    double cutoff = plan.runs().cutoff().orElseGet(this::affordableCutoff);
    double test =
        Math.min(
                testSeconds(cutoff) + Math.min(cutoff, LEAST_CUTOFF_SHARE * total),
                LARGEST_TEST_SHARE * total)
            + TimeAllocation.ABLATION_SHARE * total
            + REPORT_SECONDS;
    Map<String, Double> hardness = hardness(cutoff);
    double left = total - usedSeconds - test;
    double pass =
        hardness.entrySet().stream()
            .mapToDouble(each -> withCheck(each.getKey(), each.getValue(), cutoff) + RUN_OVERHEAD)
            .sum();
    double validation =
        Math.min(
            (Rungs.of(hardness).hasHardFormulas() ? CLIMBING_SHARE : VALIDATION_SHARE) * left,
            VALIDATION_PASSES * pass / plan.jobs());
    double search =
        plan.budget().time().isPresent()
            ? Math.max(0.1, left - validation - WORKER_START_SECONDS)
            : plan.budget().searchSeconds().orElse(0.0);
    return new TimeAllocation(
        cutoff, hardness, usedSeconds, search, test, warnings(cutoff, search));
  }

  /**
   * The time to expect of a run that was stopped: the median of the runs that went on for longer,
   * unless that is less than the guess.
   */
  private static double beyond(double cap, List<RunRecord> runs) {
    double[] longer =
        runs.stream()
            .filter(run -> run.par(1) > 1.5 * cap)
            .mapToDouble(run -> run.solved() ? run.par(1) : BEYOND_CAP * run.cutoff())
            .toArray();
    return Math.max(BEYOND_CAP * cap, longer.length == 0 ? 0 : StatUtils.percentile(longer, 50));
  }

  private double wantedCutoff() {
    double least =
        Math.max(SHORTEST_CUTOFF, Math.min(Limits.DEFAULT_CUTOFF, LEAST_CUTOFF_SHARE * total));
    return Doubles.max(least, ROOM * longest, Collections.max(tried.values()));
  }

  private double affordableCutoff() {
    double lowest = Math.max(LOWEST_CUTOFF, LEAST_ROOM * longest);
    double cutoff =
        Math.max(
            lowest,
            Doubles.min(wantedCutoff(), plan.longestCutoff(), LARGEST_CUTOFF_SHARE * total));
    // Where solved formulas fill the test, a lower cutoff would save little.
    double affordable = Math.max(TEST_SHARE * total, 1.15 * testSeconds(lowest));
    while (0.9 * cutoff > lowest && testSeconds(cutoff) > affordable) {
      cutoff *= 0.9;
    }
    return BigDecimal.valueOf(cutoff).round(new MathContext(2)).doubleValue();
  }

  /**
   * The test's wall-clock time if its formulas are like the pilot's. Two systems run on all, and
   * about one more on the easier ones.
   */
  private double testSeconds(double cutoff) {
    double mean =
        tried.entrySet().stream()
            .mapToDouble(each -> withCheck(each.getKey(), each.getValue(), cutoff) + RUN_OVERHEAD)
            .map(seconds -> 2 * seconds + Math.min(seconds, median + RUN_OVERHEAD))
            .average()
            .orElse(cutoff);
    int formulas = plan.split().test().size();
    return formulas
        * mean
        * (plan.cores() > 1 ? PORTFOLIO_TEST : 1)
        / Math.min(formulas, plan.testsAtOnce(plan.jobs()));
  }

  /** How long a run takes under a cutoff, with the check of its proof if it gives one. */
  private double withCheck(String instance, double seconds, double cutoff) {
    return seconds >= cutoff ? cutoff : seconds * (proved.contains(instance) ? TIME_WITH_CHECK : 1);
  }

  /**
   * Leaves out trivial formulas, and the surplus of a group that would outvote the others, unless
   * too few would remain. A formula that was not tried is taken for a median one.
   */
  private Map<String, Double> hardness(double cutoff) {
    ToDoubleFunction<PinnedInstance> seconds = each -> tried.getOrDefault(each.name(), median);
    List<PinnedInstance> all = plan.split().outsideTest();
    List<List<PinnedInstance>> groups = related.among(all);
    Map<String, Double> usable = new TreeMap<>();
    for (List<PinnedInstance> group : groups) {
      group.stream()
          .filter(
              each ->
                  seconds.applyAsDouble(each)
                      >= Math.min(LOWEST_CUTOFF, Math.min(cutoff, median) / TRIVIAL))
          .limit(Math.max(FEWEST_FORMULAS, 2L * all.size() / groups.size()))
          .forEach(each -> usable.put(each.name(), seconds.applyAsDouble(each)));
    }
    if (plan.split().training().stream().filter(each -> usable.containsKey(each.name())).count()
        < FEWEST_FORMULAS) {
      all.forEach(each -> usable.put(each.name(), seconds.applyAsDouble(each)));
    }
    return usable;
  }

  private List<String> warnings(double cutoff, double search) {
    double share =
        (double)
                tried.entrySet().stream()
                    .filter(each -> each.getValue() < cutoff && !unsolved.contains(each.getKey()))
                    .count()
            / tried.size();
    int groups = related.among(plan.split().test()).size();
    double perRun = RUN_OVERHEAD + Math.min(cutoff, median);
    double searching = search * plan.jobs();
    List<String> reasons = new ArrayList<>();
    double needed =
        Math.max(
            testSeconds(plan.runs().cutoff().isEmpty() ? wantedCutoff() : cutoff)
                / LARGEST_TEST_SHARE,
            2 * total);
    if (groups >= Comparison.MINIMUM_INSTANCES && share * groups < Comparison.MINIMUM_INSTANCES) {
      reasons.add(
          "the original will solve only about "
              + Math.round(share * plan.split().test().size())
              + " test formulas");
    }
    if (search > 0 && searching < FEWEST_SEARCH_RUNS * perRun) {
      reasons.add("the search gets only about " + Math.round(searching / perRun) + " runs");
      needed = Math.max(needed, 10 * FEWEST_SEARCH_RUNS * perRun / plan.jobs());
    }
    // Half of the original's time goes into formulas of at least this hardness.
    double[] all = tried.values().stream().mapToDouble(seconds -> seconds).sorted().toArray();
    double hard = 0;
    double below = StatUtils.sum(all) / 2;
    for (int i = 0; below > 0; i++) {
      hard = all[i];
      below -= hard;
    }
    if (search > 0 && hard > 2 * perRun && searching < FEWEST_SEARCH_RUNS / 4.0 * hard) {
      reasons.add(
          "the search can learn next to nothing about the hard formulas, of "
              + Seconds.text(Seconds.rounded(hard))
              + " or more");
      needed = Math.max(needed, 3 * FEWEST_SEARCH_RUNS * hard / plan.jobs());
    }
    String remedy = " Give --time %dm, or more --jobs.".formatted((long) Math.ceil(needed / 60));
    if (!reasons.isEmpty()) {
      return List.of(
          "The time is too short for a reliable verdict: "
              + String.join(", and ", reasons)
              + "."
              + remedy);
    }
    return plan.budget().time().isPresent()
            && testSeconds(cutoff) > 1.3 * LARGEST_TEST_SHARE * total
        ? List.of(TimeAllocation.TIGHT_TEST + remedy)
        : List.of();
  }
}
