package org.cnftune.app.clauses.training;

/** A confusion matrix, in samples. A sample is kept if its score reaches the threshold. */
public record Confusion(
    double threshold, int usefulKept, int usefulThrown, int uselessKept, int uselessThrown) {
  /** The share of the useful clauses that are kept. */
  public double keepRecall() {
    return usefulKept / (double) useful();
  }

  /** The share of the other clauses that are thrown away. */
  public double throwRecall() {
    return uselessThrown / (double) useless();
  }

  public int useful() {
    return usefulKept + usefulThrown;
  }

  public int useless() {
    return uselessKept + uselessThrown;
  }
}
