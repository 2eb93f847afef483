package org.cnftune.app.tuning.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.runs.RunRecord;

/** The costs of configurations on a fixed sequence of formulas, measured as they are asked for. */
public final class ValidationRuns {
  private final TuningProblem problem;
  private final InterleavedRuns runs;
  private final List<InstanceSeed> pairs;
  private final Allowance allowance;
  private final UnsafeConfigurations unsafe;
  private final int jobs;
  private final Map<SolverConfiguration, Map<Integer, Double>> costs = new HashMap<>();
  private double spent;

  ValidationRuns(
      TuningProblem problem,
      InterleavedRuns runs,
      List<InstanceSeed> pairs,
      Allowance allowance,
      UnsafeConfigurations unsafe,
      int jobs) {
    this.problem = problem;
    this.runs = runs;
    this.pairs = pairs;
    this.allowance = allowance;
    this.unsafe = unsafe;
    this.jobs = jobs;
  }

  /** The length of the sequence. */
  public int size() {
    return pairs.size();
  }

  /** How many formulas to add between decisions, so that no core idles for long. */
  public int step() {
    return 4 * jobs;
  }

  /** The share of the allowance that is used. */
  public double used() {
    return allowance.used(spent);
  }

  /** Keeps a round that overran its share from using up the CPU time of what follows. */
  void forgiveBeyond(double share) {
    spent = Math.min(spent, share * allowance.cpuSeconds());
  }

  /** Whether less than this share is used of a time that nothing else would use. */
  boolean hasTimeToSpare(double share) {
    return Double.isFinite(allowance.clock().total()) && used() < share;
  }

  public boolean isUnsafe(SolverConfiguration configuration) {
    return unsafe.excludes(configuration);
  }

  /** How far into the sequence a configuration has run. */
  int measured(SolverConfiguration configuration) {
    return costs(configuration).keySet().stream().mapToInt(index -> index + 1).max().orElse(0);
  }

  /** Runs configurations on the first formulas, as far as the time allows. */
  public void measure(List<SolverConfiguration> configurations, int count) {
    List<Candidate> candidates =
        configurations.stream().map(each -> each.named("finalist")).toList();
    List<InstanceSeed> hardestFirst = new ArrayList<>(pairs.subList(0, count));
    hardestFirst.sort(
        Comparator.comparingDouble(pair -> -problem.hardness(pair.instance().name())));
    runs.run(hardestFirst, candidates, jobs);
    Cost cost = problem.cost();
    for (int index = 0; index < count; index++) {
      List<RunRecord> row = runs.store().row(pairs.get(index), candidates);
      for (int column = 0; column < row.size(); column++) {
        SolverConfiguration configuration = configurations.get(column);
        RunRecord run = row.get(column);
        if (costs(configuration).put(index, cost.of(configuration, run)) == null) {
          spent += run.result().seconds();
          unsafe.add(configuration, run);
        }
      }
    }
  }

  /** One's cost less the other's, on each formula that both have run on. */
  public double[] differences(SolverConfiguration one, SolverConfiguration other) {
    Map<Integer, Double> others = costs(other);
    return costs(one).entrySet().stream()
        .filter(own -> others.containsKey(own.getKey()))
        .mapToDouble(own -> own.getValue() - others.getOrDefault(own.getKey(), 0.0))
        .toArray();
  }

  /** The mean cost on the formulas that a configuration has run on. */
  double meanCost(SolverConfiguration configuration) {
    return costs(configuration).values().stream().mapToDouble(cost -> cost).average().orElse(0);
  }

  /** Whether one trails the other by more than chance explains. */
  boolean clearlyWorse(SolverConfiguration one, SolverConfiguration other) {
    double[] differences = differences(one, other);
    // An error that is estimated from few runs may be far too small.
    return differences.length > 1
        && StatUtils.mean(differences)
            > (2 + 4.0 / differences.length) * standardError(differences);
  }

  /** Whether the hard formulas so far took longer, taken together, than in the pilot. */
  boolean losesOnHardFormulas(SolverConfiguration configuration) {
    double hard = problem.hardSeconds();
    double excess = 0;
    for (Map.Entry<Integer, Double> run : costs(configuration).entrySet()) {
      double original = problem.hardness(pairs.get(run.getKey()).instance().name());
      excess += original > hard ? problem.cost().seconds(run.getValue()) - original : 0;
    }
    return excess > 0;
  }

  static double standardError(double[] values) {
    return Math.sqrt(StatUtils.variance(values) / values.length);
  }

  private Map<Integer, Double> costs(SolverConfiguration configuration) {
    return costs.computeIfAbsent(configuration, unused -> new TreeMap<>());
  }
}
