package org.cnftune.sat4j.features;

/** Means and variances over the conflicts of one restart. */
@SuppressWarnings("EnumOrdinal") // It only indexes arrays that are never stored.
final class RestartStatistics {
  enum Quantity {
    SIZE("clause size"),
    LBD("LBD"),
    BRANCH_DEPTH("decision level"),
    TRAIL_DEPTH("trail depth");

    final String meaning;

    Quantity(String meaning) {
      this.meaning = meaning;
    }
  }

  private static final int QUANTITIES = Quantity.values().length;

  private final double[] means = new double[QUANTITIES];
  private final double[] squaredDeviations = new double[QUANTITIES];
  private int conflicts;

  void add(int size, int lbd, int branchDepth, int trailDepth) {
    conflicts++;
    add(Quantity.SIZE, size);
    add(Quantity.LBD, lbd);
    add(Quantity.BRANCH_DEPTH, branchDepth);
    add(Quantity.TRAIL_DEPTH, trailDepth);
  }

  int conflicts() {
    return conflicts;
  }

  double mean(Quantity quantity) {
    return means[quantity.ordinal()];
  }

  double variance(Quantity quantity) {
    return Measure.ratio(squaredDeviations[quantity.ordinal()], conflicts);
  }

  /** Welford's update. */
  private void add(Quantity quantity, int value) {
    int at = quantity.ordinal();
    double deviation = value - means[at];
    means[at] += deviation / conflicts;
    squaredDeviations[at] += deviation * (value - means[at]);
  }
}
