package org.cnftune.features.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The features measured so far. */
public final class FeatureVector {
  private final List<String> names = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private final StepBudget steps;
  private long stepsRecorded;

  public FeatureVector(StepBudget steps) {
    this.steps = steps;
  }

  public void add(String name, double value) {
    names.add(name);
    values.add(value);
  }

  /** Adds the statistics of a sequence and of its sorted differences. */
  public void add(String name, Histogram sequence) {
    Distribution distribution = sequence.distribution();
    add(name, distribution);
    add(name + "_diff", distribution.differences());
  }

  private void add(String name, Distribution distribution) {
    Distribution.STATISTICS.forEach(suffix -> names.add(name + suffix));
    Arrays.stream(distribution.statistics()).forEach(values::add);
  }

  /** Adds the number of steps since the last such counter. */
  public void addSteps(String name) {
    add(name + "_steps", (double) (steps.spent() - stepsRecorded));
    stepsRecorded = steps.spent();
  }

  /** Appends features whose steps were counted apart, and are charged to this budget by now. */
  public void addAll(FeatureVector more) {
    names.addAll(more.names);
    values.addAll(more.values);
    stepsRecorded += more.stepsRecorded;
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  public double[] values() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
