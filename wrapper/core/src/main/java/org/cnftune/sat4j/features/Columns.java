package org.cnftune.sat4j.features;

import java.util.List;

/** A stretch of a clause's array: some measures, and then each over its mean in a history. */
final class Columns<T> {
  private final List<Measure<T>> measures;
  private final int start;
  private final double[] sums;
  private long count;

  Columns(List<Measure<T>> measures, int start) {
    this.measures = measures;
    this.start = start;
    sums = new double[measures.size()];
  }

  int start() {
    return start;
  }

  int width() {
    return 2 * sums.length;
  }

  void measure(T source, float[] values) {
    for (int i = 0; i < sums.length; i++) {
      values[start + i] = (float) measures.get(i).value().applyAsDouble(source);
    }
  }

  void addToHistory(float[] values) {
    count++;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[start + i];
    }
  }

  void relativise(float[] values) {
    double members = (double) count;
    for (int i = 0; i < sums.length; i++) {
      values[start + sums.length + i] = (float) Measure.ratio(values[start + i] * members, sums[i]);
    }
  }
}
