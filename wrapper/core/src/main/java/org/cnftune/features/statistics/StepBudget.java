package org.cnftune.features.statistics;

/** Counts steps, which stand in for time and are the same on every machine. */
public final class StepBudget {
  /** Ends a computation that has used up its budget. */
  public static final class OverBudget extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OverBudget() {
      super(null, null, false, false);
    }
  }

  private final long budget;
  private long steps;

  public StepBudget(long budget) {
    this.budget = budget;
  }

  public void spend(long more) {
    steps += more;
    if (steps > budget) {
      throw new OverBudget();
    }
  }

  long spent() {
    return steps;
  }
}
