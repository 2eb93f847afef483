package org.cnftune.features;

/** Counts steps, which stand in for time and are the same on every machine. */
final class Work {
  /** Ends a computation that has used up its budget. */
  static final class OverBudget extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OverBudget() {
      super(null, null, false, false);
    }
  }

  private final long budget;
  private long steps;

  Work(long budget) {
    this.budget = budget;
  }

  void spend(long more) {
    steps += more;
    if (steps > budget) {
      throw new OverBudget();
    }
  }

  long steps() {
    return steps;
  }
}
