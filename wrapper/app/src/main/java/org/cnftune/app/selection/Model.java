package org.cnftune.app.selection;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cnftune.forest.Forest;
import org.cnftune.forest.Forest.Score;

/**
 * Decides between numbered candidates from feature values.
 *
 * @param forests together one score per candidate, in order; none if there was nothing to learn
 * @param tieBreak every candidate; of equal scores the earlier wins
 * @param fallback the best single candidate
 */
record Model(List<Forest> forests, List<Integer> tieBreak, int fallback) {
  /** A lead of one tree's vote equals its standard error. Rounding must not make it a win. */
  private static final double ROUNDING = 1e-9;

  /** Why a candidate was taken. */
  enum Ground {
    PREDICTED,
    NOT_CONFIDENT,
    NO_FEATURES
  }

  /** A candidate and why it was taken. */
  record Decision(int candidate, Ground ground) {}

  static boolean hasValue(double[] features) {
    return !Arrays.stream(features).allMatch(Double::isNaN);
  }

  Decision decide(double[] features) {
    if (!hasValue(features)) {
      return new Decision(fallback, Ground.NO_FEATURES);
    }
    List<Score> scores = new ArrayList<>();
    for (Forest forest : forests) {
      scores.addAll(forest.scores(features));
    }
    return decide(scores);
  }

  /**
   * The best score wins if it leads the fallback's by more than the standard error among the trees.
   */
  Decision decide(List<Score> scores) {
    if (scores.isEmpty()) {
      return new Decision(fallback, Ground.NOT_CONFIDENT);
    }
    int best = tieBreak.get(0);
    for (int candidate : tieBreak) {
      if (scores.get(candidate).mean() > scores.get(best).mean()) {
        best = candidate;
      }
    }
    double lead = scores.get(best).mean() - scores.get(fallback).mean();
    double error = Math.sqrt(scores.get(best).variance() + scores.get(fallback).variance());
    return best == fallback || lead > error + ROUNDING
        ? new Decision(best, Ground.PREDICTED)
        : new Decision(fallback, Ground.NOT_CONFIDENT);
  }

  byte[] toBytes() {
    int size = 8 + 4 * tieBreak.size() + forests.stream().mapToInt(Forest::bytes).sum();
    ByteBuffer out = ByteBuffer.allocate(size).putInt(fallback);
    tieBreak.forEach(out::putInt);
    out.putInt(forests.size());
    forests.forEach(forest -> forest.write(out));
    return out.array();
  }

  /**
   * Reads what {@link #toBytes} wrote.
   *
   * @throws IllegalArgumentException unless it is a model of this many candidates and features
   */
  static Model read(ByteBuffer in, int candidates, int featureCount) {
    int fallback = Objects.checkIndex(in.getInt(), candidates);
    List<Integer> tieBreak =
        Stream.generate(() -> Objects.checkIndex(in.getInt(), candidates))
            .limit(candidates)
            .toList();
    List<Forest> forests =
        Stream.generate(() -> Forest.read(in, feature -> Objects.checkIndex(feature, featureCount)))
            .limit(in.getInt())
            .toList();
    int scored = forests.stream().mapToInt(Forest::width).sum();
    Forest.require((scored == 0 || scored == candidates) && !in.hasRemaining());
    return new Model(forests, tieBreak, fallback);
  }
}
