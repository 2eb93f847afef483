package org.cnftune.sat4j.deletion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.forest.FlatForest;
import org.cnftune.forest.Forest;

/**
 * A learned deletion policy.
 *
 * @param keepLong absent if no traced run was long enough to learn it from
 */
public record Policy(Horizons horizons, Classifier keepShort, Optional<Classifier> keepLong) {
  /** A forest that keeps the clauses whose score reaches a threshold. */
  public record Classifier(Forest forest, FlatForest flat, float threshold) {
    public Classifier(Forest forest, float threshold) {
      this(forest, new FlatForest(forest), threshold);
    }

    public boolean keeps(float[] features) {
      return flat.score(features) >= threshold;
    }

    private Classifier times(float factor) {
      return new Classifier(forest, flat, factor * threshold);
    }
  }

  /** Keep-short, and keep-long if there is one. */
  List<Classifier> classifiers() {
    return Stream.concat(Stream.of(keepShort), keepLong.stream()).toList();
  }

  /** The same forests. Factors above 1 keep fewer clauses. */
  public Policy withThresholdsTimes(float ofShort, float ofLong) {
    return new Policy(horizons, keepShort.times(ofShort), keepLong.map(each -> each.times(ofLong)));
  }
}
