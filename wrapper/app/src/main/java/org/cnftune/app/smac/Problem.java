package org.cnftune.app.smac;

import java.util.List;
import java.util.Map;

/**
 * What SMAC optimises.
 *
 * @param instances in the order in which an incumbent meets them
 * @param objective SMAC's name for it: MEAN, MEAN10 or MEAN1000
 */
public record Problem(Pcs space, List<Case> instances, double cutoff, String objective) {
  /** A training instance, with the seeds to run it on and its features, if any. */
  public record Case(String name, List<Long> seeds, Map<String, Double> features) {}
}
