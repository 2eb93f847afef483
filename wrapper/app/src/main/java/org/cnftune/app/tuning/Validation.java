package org.cnftune.app.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.evaluation.Bench;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.Heat;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;

/**
 * Chooses among finalists on instances that the search did not use, and then drops the winner's
 * needless parts. Its clock is the CPU time of its runs, so a resumed validation decides alike.
 */
final class Validation {
  private static final int STEP = 4;

  /** Shares of the search's time. */
  private static final double RACE_SHARE = 0.5;

  private static final double SIMPLIFYING_SHARE = 0.25;

  /** A part is needless if the cost without it is at most this much higher. */
  private static final double TOLERANCE = 1.05;

  /** Standard errors by which a configuration must trail to be out. */
  private static final double CLEARLY = 2;

  private final Plan plan;
  private final Subject subject;
  private final Bench bench;
  private final List<Heat> heats;
  private final double searchSeconds;
  private final int jobs;
  private final Map<Map<String, String>, double[]> losses = new HashMap<>();
  private double spent;

  Validation(
      Plan plan, Subject subject, Bench bench, List<Heat> heats, double searchSeconds, int jobs) {
    this.plan = plan;
    this.subject = subject;
    this.bench = bench;
    this.heats = heats;
    this.searchSeconds = searchSeconds;
    this.jobs = jobs;
  }

  Map<String, String> choose(List<Map<String, String>> finalists) {
    Map<String, String> winner = race(finalists);
    spent = 0;
    return simplified(winner);
  }

  /**
   * Those that clearly trail drop out, and the field narrows as the allowance is used. The original
   * is spared the narrowing, so that a winner has beaten it on every instance tried, taken
   * together.
   */
  private Map<String, String> race(List<Map<String, String>> finalists) {
    List<Map<String, String>> field = new ArrayList<>(finalists);
    if (!field.contains(Map.of())) {
      field.add(Map.of());
    }
    int count = 0;
    while (field.size() > 1 && count < heats.size() && spent < RACE_SHARE * searchSeconds) {
      count = Math.min(heats.size(), count + STEP);
      measure(field, count);
      int seen = count;
      field.sort(Comparator.comparingDouble(each -> StatUtils.mean(loss(each, seen))));
      Map<String, String> leader = field.get(0);
      field.removeIf(each -> clearlyWorse(each, leader, seen));
      double left = 1 - spent / (RACE_SHARE * searchSeconds);
      int room = Math.max(2, (int) Math.ceil(finalists.size() * left));
      field.subList(Math.min(room, field.size()), field.size()).removeIf(each -> !each.isEmpty());
    }
    return field.get(0);
  }

  private Map<String, String> simplified(Map<String, String> winner) {
    Map<String, String> current = winner;
    Set<Map<String, String>> tried = new HashSet<>(Set.of(Map.of()));
    List<Map<String, String>> simpler = subject.simplifications(current);
    for (int i = 0; i < simpler.size() && spent < SIMPLIFYING_SHARE * searchSeconds; i++) {
      // Whether the whole is needless is the test's question, so the original is not tried here.
      if (tried.add(simpler.get(i)) && asGood(simpler.get(i), current)) {
        current = simpler.get(i);
        simpler = subject.simplifications(current);
        i = -1;
      }
    }
    return current;
  }

  private boolean asGood(Map<String, String> variant, Map<String, String> current) {
    int wanted =
        Math.min(
            heats.size(), Math.max(4 * STEP, losses.getOrDefault(current, new double[0]).length));
    for (int count = 0; count < wanted; ) {
      if (spent >= SIMPLIFYING_SHARE * searchSeconds) {
        return false;
      }
      count = Math.min(wanted, count + STEP);
      measure(List.of(variant, current), count);
      if (clearlyWorse(variant, current, count)) {
        return false;
      }
    }
    return StatUtils.mean(loss(variant, wanted))
        <= Math.sqrt(TOLERANCE) * StatUtils.mean(loss(current, wanted));
  }

  private boolean clearlyWorse(Map<String, String> one, Map<String, String> other, int count) {
    double[] differences = loss(one, count);
    double[] others = loss(other, count);
    Arrays.setAll(differences, i -> differences[i] - others[i]);
    double error = Math.sqrt(StatUtils.variance(differences) / count);
    // An error that is estimated from few runs may be far too small.
    return count > 1 && StatUtils.mean(differences) > (CLEARLY + (double) STEP / count) * error;
  }

  private double[] loss(Map<String, String> configuration, int count) {
    return Arrays.copyOf(losses.getOrDefault(configuration, new double[0]), count);
  }

  /** The loss is the root of PAR10: timeouts weigh heavily, but one alone does not decide. */
  private void measure(List<Map<String, String>> configurations, int count) {
    List<Candidate> candidates =
        configurations.stream()
            .map(each -> new Candidate(new TreeMap<>(each).toString(), plan.solver(), each))
            .toList();
    List<RunRecord> runs = bench.run(heats.subList(0, count), candidates, jobs);
    for (int c = 0; c < configurations.size(); c++) {
      double[] known = losses.getOrDefault(configurations.get(c), new double[0]);
      double[] loss = Arrays.copyOf(known, Math.max(count, known.length));
      for (int heat = 0; heat < count; heat++) {
        RunResult result = runs.get(heat * configurations.size() + c).result();
        boolean solved = result.status().answered() && result.seconds() <= plan.cutoff();
        loss[heat] = Math.sqrt(solved ? result.seconds() : 10 * plan.cutoff());
        spent += heat < known.length ? 0 : result.seconds();
      }
      losses.put(configurations.get(c), loss);
    }
  }
}
