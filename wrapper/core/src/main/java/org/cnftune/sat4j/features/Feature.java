package org.cnftune.sat4j.features;

import java.util.Locale;

/**
 * A number that is known of a learnt clause in each round.
 *
 * @param name its column in {@code samples.csv}
 */
public record Feature(String name, Group group, String meaning) {
  /** The four groups of Soos, Kulkarni and Meel's CrystalBall. */
  public enum Group {
    GLOBAL,
    CONTEXTUAL,
    RESTART,
    PERFORMANCE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Feature relative() {
    String history = group == Group.PERFORMANCE ? "clauses in their first round" : "all clauses";
    return new Feature(name + "_rel", group, meaning + ", over the mean of " + history);
  }

  Feature previous() {
    return new Feature("prev_" + name, group, meaning + ", one round earlier");
  }
}
