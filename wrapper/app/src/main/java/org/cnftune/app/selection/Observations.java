package org.cnftune.app.selection;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Outcomes;

/** What a selector learns from: instances with their features and every candidate's PAR10. */
record Observations(List<Row> rows, int candidates, double cutoff) {
  private static final RunResult MISSING = new RunResult(RunStatus.CRASHED, 0, 0, false, "");

  /**
   * One instance.
   *
   * @param features its feature values, NaN where one is missing
   * @param costs each candidate's PAR10
   * @param featureSeconds what computing the features took
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and are read in hot loops.
  record Row(double[] features, double[] costs, double featureSeconds) {
    double bestCost() {
      return Arrays.stream(costs).min().orElseThrow();
    }
  }

  /**
   * Each instance's PAR10 for each system. Repeated runs are averaged; a missing run is unsolved.
   */
  static Map<String, double[]> costs(
      List<RunRecord> runs, List<String> systems, double cutoff, Consumer<String> warnings) {
    Map<String, double[]> costs = new HashMap<>();
    int lacking = 0;
    for (var instance : runs.stream().collect(groupingBy(RunRecord::instance)).entrySet()) {
      Outcomes outcomes = Outcomes.of(instance.getValue());
      double[] own = new double[systems.size()];
      Arrays.fill(own, new RunRecord(instance.getKey(), "", -1, cutoff, MISSING).par(10));
      for (String system : outcomes.systems()) {
        own[systems.indexOf(system)] = outcomes.forSystem(system).get(0).par10();
      }
      lacking += systems.size() - outcomes.systems().size();
      costs.put(instance.getKey(), own);
    }
    if (lacking > 0) {
      warnings.accept("runs that count as unsolved because they are missing: " + lacking);
    }
    return costs;
  }

  int size() {
    return rows.size();
  }

  Observations where(IntPredicate index) {
    return new Observations(
        IntStream.range(0, size()).filter(index).mapToObj(rows::get).toList(), candidates, cutoff);
  }

  /** The instances that have at least one feature value. */
  Observations withFeatures() {
    return where(row -> Model.hasValue(rows.get(row).features()));
  }

  double[][] features() {
    return rows.stream().map(Row::features).toArray(double[][]::new);
  }

  double par10(int candidate) {
    return rows.stream().mapToDouble(row -> row.costs()[candidate]).average().orElse(0);
  }

  /** The candidate with the lowest PAR10; of equals, the first. */
  int singleBest() {
    return IntStream.range(0, candidates)
        .boxed()
        .min(Comparator.comparingDouble(this::par10))
        .orElseThrow();
  }

  /** The candidates in the order of the paper's tie-break: most solved first, then by PAR10. */
  List<Integer> bySolved() {
    return IntStream.range(0, candidates)
        .boxed()
        .sorted(Comparator.comparingLong(this::unsolved).thenComparingDouble(this::par10))
        .toList();
  }

  private long unsolved(int candidate) {
    return rows.stream().filter(row -> row.costs()[candidate] > cutoff).count();
  }
}
