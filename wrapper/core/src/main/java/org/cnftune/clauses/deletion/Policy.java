package org.cnftune.clauses.deletion;

import java.util.Optional;

/**
 * A learned deletion policy.
 *
 * @param keepLong absent if no traced run was long enough to learn it from
 */
public record Policy(Horizons horizons, Classifier keepShort, Optional<Classifier> keepLong) {
  /** A forest that keeps the clauses whose score reaches a threshold. */
  public record Classifier(FlatForest forest, float threshold) {
    public boolean keeps(float[] features) {
      return forest.score(features) >= threshold;
    }
  }
}
