package org.cnftune.sat4j.features;

import java.util.function.ToDoubleFunction;

/** A feature, and how to compute it from a source. */
record Measure<T>(Feature feature, ToDoubleFunction<T> value) {
  Measure(Feature.Group group, String name, String meaning, ToDoubleFunction<T> value) {
    this(new Feature(name, group, meaning), value);
  }

  /** A quotient that is 0 where the divisor is, so that every feature is finite. */
  static double ratio(double dividend, double divisor) {
    return divisor == 0 ? 0 : dividend / divisor;
  }
}
