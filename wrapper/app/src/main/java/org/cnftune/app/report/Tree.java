package org.cnftune.app.report;

import java.util.List;

/** A regression tree over the unit cube. */
sealed interface Tree {
  double predict(List<Double> point);

  record Leaf(double value) implements Tree {
    @Override
    public double predict(List<Double> point) {
      return value;
    }
  }

  record Split(int axis, double cut, Tree below, Tree above) implements Tree {
    @Override
    public double predict(List<Double> point) {
      return (point.get(axis) > cut ? above : below).predict(point);
    }
  }
}
