package org.cnftune.app.smac;

import java.util.List;
import java.util.Map;

/**
 * What SMAC optimises: the mean of what the client reports as run times.
 *
 * @param instances in the order in which an incumbent meets them
 * @param cutoff what the client reports for an unsolved run
 * @param slack what adaptive capping adds to each cap
 */
public record Problem(Pcs space, List<Case> instances, double cutoff, double slack) {
  /** A training instance, with the seeds to run it on and its features, if any. */
  public record Case(String name, List<Long> seeds, Map<String, Double> features) {}
}
