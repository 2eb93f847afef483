package org.cnftune.ordering.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The weight of each criterion. */
public final class Weights {
  private final Map<Criterion, Double> weights = new HashMap<>();

  /** Takes the weights among an ordering's checked values. A missing one is 0. */
  public Weights(Map<String, String> values, List<Criterion> criteria) {
    for (Criterion criterion : criteria) {
      String weight = values.get(criterion.parameter());
      if (weight != null) {
        weights.put(criterion, Double.parseDouble(weight));
      }
    }
  }

  public double of(Criterion criterion) {
    return weights.getOrDefault(criterion, 0.0);
  }

  /** Whether any of these criteria has a weight other than 0. */
  public boolean anyOf(List<Criterion> criteria) {
    for (Criterion criterion : criteria) {
      if (of(criterion) != 0) {
        return true;
      }
    }
    return false;
  }
}
