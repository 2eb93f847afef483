package org.cnftune.app.tuning.validation;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.Rungs;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Limits;

/**
 * The runs of finalists, made as they are asked for. One that reaches its cap counts as a timeout.
 */
public final class ValidationRuns {
  /**
   * A run's cap is this share of validation's time, kept between so many times the formula's
   * hardness.
   */
  private static final double CAP_SHARE = 0.05;

  private static final double LEAST_CAP = 3;
  private static final double MOST_CAP = 8;

  private final TuningProblem problem;
  private final InterleavedRuns runs;
  private final List<InstanceSeed> pairs;
  private final Allowance allowance;
  private final UnsafeConfigurations unsafe;
  private final Map<SolverConfiguration, Map<InstanceSeed, RunRecord>> made = new HashMap<>();
  private final Rungs rungs;
  private final double medianOfHard;
  private double spent;

  ValidationRuns(
      TuningProblem problem,
      InterleavedRuns runs,
      List<InstanceSeed> pairs,
      Allowance allowance,
      UnsafeConfigurations unsafe) {
    this.problem = problem;
    this.runs = runs;
    this.pairs = pairs;
    this.allowance = allowance;
    this.unsafe = unsafe;
    rungs = problem.rungs();
    medianOfHard = rungs.medianOfHard();
  }

  /** The formulas, those that the search has not seen first. */
  public List<InstanceSeed> pairs() {
    return pairs;
  }

  /** How many formulas to add between decisions, so that no core idles for long. */
  public int batchSize(int configurations) {
    return (int) Math.ceil(3.0 * allowance.jobs() / Math.max(1, configurations));
  }

  /** The seconds of all jobs together that are left. */
  public double secondsLeft() {
    return allowance.left(spent);
  }

  public boolean isUnsafe(SolverConfiguration configuration) {
    return unsafe.excludes(configuration);
  }

  /** Runs configurations on some formulas, as far as the time allows. */
  public void measure(List<SolverConfiguration> configurations, List<InstanceSeed> batch) {
    List<Candidate> candidates =
        configurations.stream().map(each -> each.named("finalist")).toList();
    List<InstanceSeed> hardestFirst = new ArrayList<>(batch);
    hardestFirst.sort(
        Comparator.comparingDouble(pair -> -problem.hardness(pair.instance().name())));
    runs.run(hardestFirst, candidates, allowance.jobs(), this::limits);
    for (InstanceSeed pair : batch) {
      List<RunRecord> row = runs.store().row(pair, candidates);
      for (int column = 0; column < row.size(); column++) {
        take(configurations.get(column), pair, row.get(column));
      }
    }
  }

  /**
   * Takes the runs that an interrupted validation has made, so that they count even if no time is
   * left.
   */
  void recall(List<SolverConfiguration> configurations) {
    for (SolverConfiguration each : configurations) {
      pairs.forEach(
          pair ->
              runs.store()
                  .row(pair, List.of(each.named("finalist")))
                  .forEach(run -> take(each, pair, run)));
    }
  }

  private void take(SolverConfiguration configuration, InstanceSeed pair, RunRecord run) {
    if (of(configuration).put(pair, run) == null) {
      spent += run.result().seconds();
      unsafe.add(configuration, run);
    }
  }

  /** One's cost less the other's, on each formula that both have run on. */
  public double[] differences(SolverConfiguration one, SolverConfiguration other) {
    return of(one).keySet().stream()
        .filter(of(other)::containsKey)
        .mapToDouble(pair -> cost(one, pair) - cost(other, pair))
        .toArray();
  }

  /** A configuration's runs so far. */
  Map<InstanceSeed, RunRecord> of(SolverConfiguration configuration) {
    return made.computeIfAbsent(configuration, unused -> new LinkedHashMap<>());
  }

  /** The runs of some configurations on a formula. */
  List<RunRecord> on(InstanceSeed pair, Predicate<SolverConfiguration> wanted) {
    return Maps.filterKeys(made, wanted::test).values().stream()
        .flatMap(own -> Stream.ofNullable(own.get(pair)))
        .toList();
  }

  /** The cost of a run that was made. */
  double cost(SolverConfiguration configuration, InstanceSeed pair) {
    RunRecord run = Objects.requireNonNull(of(configuration).get(pair));
    Cost cost = problem.cost();
    return cost.solved(run) ? cost.of(configuration, run) : cost.ofUnsolved(run.instance());
  }

  static double standardError(double[] values) {
    return Math.sqrt(StatUtils.variance(values) / values.length);
  }

  private Optional<Limits> limits(InstanceSeed pair) {
    double hardness = problem.hardness(pair.instance().name());
    Limits full = problem.limits(pair.instance().name());
    double most = Math.max(MOST_CAP * hardness, full.cutoff() / MOST_CAP);
    // Among heavy-tailed formulas, the easier hard ones are those on which the pilot was lucky.
    double usual =
        rungs.of(pair.instance().name()) < Rungs.HARD
            ? hardness
            : Math.max(hardness, Math.min(2 * hardness, medianOfHard));
    double cap = Math.max(LEAST_CAP * usual, Math.min(most, CAP_SHARE * allowance.total()));
    return Optional.of(new Limits(Math.min(full.cutoff(), cap), full.megabytes()))
        .filter(unused -> allowance.clock().left() > -hardness);
  }
}
