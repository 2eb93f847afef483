package org.cnftune.features.statistics;

import java.util.List;

/** A sorted sequence: how many zeros it had, and how often each other value occurs. */
final class Distribution {
  /** The ends of the names of {@link #statistics}. */
  static final List<String> STATISTICS =
      List.of(
          "_zeros",
          "_mean",
          "_deviation",
          "_min",
          "_max",
          "_mode",
          "_q25",
          "_q50",
          "_q75",
          "_rate",
          "_entropy");

  private final int zeros;
  private final double[] values;
  private final int[] counts;
  private int distinct;
  private int length;

  Distribution(int zeros, int mostDistinct) {
    this.zeros = zeros;
    values = new double[mostDistinct];
    counts = new int[mostDistinct];
  }

  /** Adds a positive value that is no smaller than the last. */
  void append(double value, int count) {
    if (distinct == 0 || values[distinct - 1] != value) {
      values[distinct++] = value;
    }
    counts[distinct - 1] += count;
    length += count;
  }

  /** The paper's derivation: the differences between neighbours. */
  Distribution differences() {
    Histogram gaps = new Histogram(distinct);
    gaps.add(0, length - distinct);
    for (int i = 1; i < distinct; i++) {
      gaps.add(values[i] - values[i - 1]);
    }
    return gaps.distribution();
  }

  double[] statistics() {
    if (length == 0) {
      double[] none = new double[STATISTICS.size()];
      none[0] = zeros;
      return none;
    }
    double mean = mean();
    return new double[] {
      zeros,
      mean,
      deviation(mean),
      values[0],
      values[distinct - 1],
      mode(),
      quartile(1),
      quartile(2),
      quartile(3),
      (double) distinct / length,
      entropy()
    };
  }

  private double mean() {
    double sum = 0;
    for (int i = 0; i < distinct; i++) {
      sum += values[i] * counts[i];
    }
    return distinct == 1 ? values[0] : sum / length;
  }

  private double deviation(double mean) {
    double sum = 0;
    for (int i = 0; i < distinct; i++) {
      sum += (values[i] - mean) * (values[i] - mean) * counts[i];
    }
    return Math.sqrt(sum / length);
  }

  private double mode() {
    int best = 0;
    for (int i = 1; i < distinct; i++) {
      if (counts[i] > counts[best]) {
        best = i;
      }
    }
    return values[best];
  }

  private double quartile(int quarters) {
    long rank = ((long) quarters * length + 3) / 4;
    int i = 0;
    for (long passed = counts[0]; passed < rank; passed += counts[i]) {
      i++;
    }
    return values[i];
  }

  private double entropy() {
    double sum = 0;
    for (int i = 0; i < distinct; i++) {
      if (counts[i] > 1) {
        sum += counts[i] * StrictMath.log(counts[i]);
      }
    }
    return distinct == 1 ? 0 : StrictMath.log(length) - sum / length;
  }
}
