package org.cnftune.features.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The features measured so far. Names are only spelt out on request, which saves start-up time. */
public final class FeatureVector {
  private record Entry(String name, List<String> suffixes) {}

  private final List<Entry> entries = new ArrayList<>();
  private final StepBudget steps;
  private long stepsRecorded;
  private double[] values = new double[64];
  private int size;

  public FeatureVector(StepBudget steps) {
    this.steps = steps;
  }

  public void add(String name, double value) {
    add(name, List.of(""), new double[] {value});
  }

  /** Adds the statistics of a sequence and of its sorted differences. */
  public void add(String name, Histogram sequence) {
    Distribution distribution = sequence.distribution();
    add(name, Distribution.STATISTICS, distribution.statistics());
    add(name.concat("_diff"), Distribution.STATISTICS, distribution.differences().statistics());
  }

  private void add(String name, List<String> suffixes, double[] more) {
    entries.add(new Entry(name, suffixes));
    if (size + more.length > values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    System.arraycopy(more, 0, values, size, more.length);
    size += more.length;
  }

  /** Adds the number of steps since the last such counter. */
  public void addSteps(String name) {
    add(name, List.of("_steps"), new double[] {(double) (steps.spent() - stepsRecorded)});
    stepsRecorded = steps.spent();
  }

  /** Appends features whose steps were counted apart, and are charged to this budget by now. */
  public void addAll(FeatureVector more) {
    entries.addAll(more.entries);
    values = Arrays.copyOf(values, values.length + more.size);
    System.arraycopy(more.values, 0, values, size, more.size);
    size += more.size;
    stepsRecorded += more.stepsRecorded;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Entry entry : entries) {
      for (String suffix : entry.suffixes) {
        names.add(entry.name.concat(suffix));
      }
    }
    return List.copyOf(names);
  }

  public double[] values() {
    return Arrays.copyOf(values, size);
  }
}
