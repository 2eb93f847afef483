package org.cnftune.app.tuning.pilot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Comparison;
import org.cnftune.solver.Limits;

/** Decides from the pilot runs on the cutoff, the formulas of the search and each stage's time. */
final class TimeAllocator {
  /** The cutoff is this many times the longest pilot run, so that few test runs end near it. */
  private static final double ROOM = 4;

  /**
   * A test formula may be harder than all of the pilot's, so each may take this share of the time.
   */
  private static final double LEAST_CUTOFF_SHARE = 1.0 / 60;

  private static final double SHORTEST_CUTOFF = 1;

  /** Lack of time lowers it to this at most, below which the start of a process decides a run. */
  private static final double LOWEST_CUTOFF = 0.1;

  /** The test runs the original, the winner, and mostly the winner's solver with its defaults. */
  private static final double TEST_SYSTEMS = 2.5;

  private static final double TEST_SHARE = 0.25;
  private static final double LARGEST_TEST_SHARE = 0.45;

  /** Validation gets the time of this many runs of the original on every formula. */
  private static final double VALIDATION_PASSES = 7;

  /** But it gets at most this share of what the pilot and the test leave. */
  private static final double VALIDATION_SHARE = 0.22;

  /** A formula is trivial if the median one takes this many times as long. */
  private static final double TRIVIAL = 10;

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
  private final List<RunRecord> runs;
  private final double pilotCap;
  private final Map<String, Double> solved = new TreeMap<>();
  private final Set<String> proved = new HashSet<>();

  TimeAllocator(Plan plan, Groups related, List<RunRecord> runs, double pilotCap) {
    this.plan = plan;
    this.related = related;
    this.runs = runs;
    this.pilotCap = pilotCap;
    for (RunRecord run : runs) {
      if (run.result().status().answered()) {
        solved.merge(run.instance(), run.result().seconds(), Math::max);
      }
      if (plan.runs().checkProofs() && run.result().status() == RunStatus.UNSAT) {
        proved.add(run.instance());
      }
    }
  }

  TimeAllocation allocate(double usedSeconds) {
    double total = plan.budget().expectedSeconds();
    double cutoff = plan.runs().cutoff().orElseGet(() -> affordableCutoff(total));
    double test =
        Math.min(
                testSeconds(cutoff) + Math.min(cutoff, LEAST_CUTOFF_SHARE * total),
                LARGEST_TEST_SHARE * total)
            + REPORT_SECONDS;
    Map<String, Double> hardness = usable(cutoff);
    double left = total - usedSeconds - test;
    double pass =
        hardness.keySet().stream()
            .mapToDouble(
                name -> withCheck(name, hardness.getOrDefault(name, cutoff), cutoff) + RUN_OVERHEAD)
            .sum();
    double validation = Math.min(VALIDATION_SHARE * left, VALIDATION_PASSES * pass / plan.jobs());
    double search =
        plan.budget().time().isPresent()
            ? Math.max(0.1, left - validation - WORKER_START_SECONDS)
            : plan.budget().searchSeconds().orElse(0.0);
    return new TimeAllocation(
        cutoff, hardness, usedSeconds, search, test, warnings(cutoff, search, hardness));
  }

  private double wantedCutoff() {
    double longest = solved.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    double beyondPilot = solved.size() < runs.size() ? 2 * pilotCap : 0;
    double least =
        Math.max(
            SHORTEST_CUTOFF,
            Math.min(Limits.DEFAULT_CUTOFF, LEAST_CUTOFF_SHARE * plan.budget().expectedSeconds()));
    return Math.max(least, Math.max(ROOM * longest, beyondPilot));
  }

  private double affordableCutoff(double total) {
    double cutoff = Math.min(wantedCutoff(), Math.min(plan.longestCutoff(), total / 10));
    // Where the runs' overhead fills the test, a lower cutoff would save nothing.
    double affordable = Math.max(TEST_SHARE * total, testSeconds(LOWEST_CUTOFF));
    while (0.9 * cutoff > Math.max(LOWEST_CUTOFF, pilotCap / 100)
        && testSeconds(cutoff) > affordable) {
      cutoff *= 0.9;
    }
    return BigDecimal.valueOf(cutoff).round(new MathContext(2)).doubleValue();
  }

  /** The test's wall-clock time if its formulas are like the pilot's. */
  private double testSeconds(double cutoff) {
    double mean =
        runs.stream()
            .mapToDouble(
                run ->
                    withCheck(run.instance(), solved.getOrDefault(run.instance(), cutoff), cutoff))
            .average()
            .orElse(cutoff);
    int formulas = plan.split().test().size();
    return TEST_SYSTEMS * formulas * (mean + RUN_OVERHEAD) / Math.min(formulas, plan.jobs());
  }

  /** How long a run takes under a cutoff, with the check of its proof if it gives one. */
  private double withCheck(String instance, double seconds, double cutoff) {
    return seconds >= cutoff ? cutoff : seconds * (proved.contains(instance) ? TIME_WITH_CHECK : 1);
  }

  /**
   * Leaves out trivial and hopeless formulas, and the surplus of a group that would outvote the
   * others. If too few remain, none is left out: another solver may solve what the original cannot.
   */
  private Map<String, Double> usable(double cutoff) {
    double median =
        StatUtils.percentile(solved.values().stream().mapToDouble(t -> t).toArray(), 50);
    List<PinnedInstance> all = plan.split().outsideTest();
    List<List<PinnedInstance>> groups = related.among(all);
    Map<String, Double> usable = new TreeMap<>();
    for (List<PinnedInstance> group : groups) {
      group.stream()
          .filter(each -> solved.containsKey(each.name()))
          .filter(each -> seconds(each) < cutoff && seconds(each) * TRIVIAL > median)
          .limit(Math.max(FEWEST_FORMULAS, 2L * all.size() / groups.size()))
          .forEach(each -> usable.put(each.name(), seconds(each)));
    }
    if (plan.split().training().stream().filter(each -> usable.containsKey(each.name())).count()
        < FEWEST_FORMULAS) {
      all.forEach(each -> usable.put(each.name(), Math.min(cutoff, seconds(each))));
    }
    return usable;
  }

  private double seconds(PinnedInstance instance) {
    return Math.max(0.001, solved.getOrDefault(instance.name(), pilotCap));
  }

  private List<String> warnings(double cutoff, double search, Map<String, Double> hardness) {

    double share = (double) solved.values().stream().filter(t -> t < cutoff).count() / runs.size();
    int groups = related.among(plan.split().test()).size();
    double perRun =
        RUN_OVERHEAD + hardness.values().stream().mapToDouble(t -> t).average().orElse(0);
    List<String> reasons = new ArrayList<>();
    if (groups >= Comparison.MINIMUM_INSTANCES && share * groups < Comparison.MINIMUM_INSTANCES) {
      reasons.add(
          "the original will solve only about "
              + Math.round(share * plan.split().test().size())
              + " test formulas");
    }
    if (search > 0 && search * plan.jobs() < FEWEST_SEARCH_RUNS * perRun) {
      reasons.add(
          "the search gets only about " + Math.round(search * plan.jobs() / perRun) + " runs");
    }
    if (plan.budget().time().isPresent()
        && testSeconds(cutoff) > LARGEST_TEST_SHARE * plan.budget().time().orElseThrow()) {
      reasons.add("the test may have to lower the cutoff");
    }
    if (reasons.isEmpty()) {
      return List.of();
    }
    double needed =
        Math.max(
            testSeconds(plan.runs().cutoff().isEmpty() ? wantedCutoff() : cutoff) / TEST_SHARE,
            Math.max(
                2 * plan.budget().expectedSeconds(),
                10 * FEWEST_SEARCH_RUNS * perRun / plan.jobs()));
    return List.of(
        "The time is too short for a reliable verdict: %s. Give --time %dm, or more --jobs."
            .formatted(String.join(", and ", reasons), (long) Math.ceil(needed / 60)));
  }
}
