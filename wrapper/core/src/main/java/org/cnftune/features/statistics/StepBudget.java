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

  /** A budget of what is left, for work on another thread. {@link #settle} charges it here. */
  public synchronized StepBudget remainder() {
    return new StepBudget(budget - steps);
  }

  /** Charges what a {@link #remainder} has spent. */
  public synchronized void settle(StepBudget part) {
    spend(part.steps);
  }

  long spent() {
    return steps;
  }
}
