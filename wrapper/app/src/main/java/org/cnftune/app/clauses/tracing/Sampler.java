package org.cnftune.app.clauses.tracing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.cnftune.sat4j.database.LearntClause;
import org.cnftune.sat4j.database.Reduction;
import org.cnftune.sat4j.database.SearchObserver;
import org.cnftune.sat4j.features.FeatureRecorder;

/**
 * Deletes nothing, and draws a uniform sample of the decisions that a policy would face: a
 * deletable clause in a round. It uses reservoir sampling, since their number is not known
 * beforehand.
 */
final class Sampler implements Reduction {
  private final int interval;
  private final int size;
  private final SplittableRandom random;
  private final FeatureRecorder recorder = new FeatureRecorder();
  private final List<Sample> reservoir = new ArrayList<>();
  private long seen;

  Sampler(int interval, int size, long seed) {
    this.interval = interval;
    this.size = size;
    random = new SplittableRandom(seed);
  }

  @Override
  public int interval() {
    return interval;
  }

  @Override
  public SearchObserver observer() {
    return recorder;
  }

  @Override
  public void reduce(List<LearntClause> clauses, long now) {
    recorder.round(clauses, now, now + interval);
    for (LearntClause clause : clauses) {
      if (clause.deletable()) {
        offer(clause, now);
      }
    }
  }

  boolean isEmpty() {
    return reservoir.isEmpty();
  }

  /** The sample in order of time, given each clause's expiry by its number. */
  List<Sample> labelled(long[] expiries) {
    return reservoir.stream()
        .map(s -> new Sample(s.genesis(), expiries[(int) s.clause()], s.time(), s.features()))
        .sorted(Comparator.comparingLong(Sample::time).thenComparingLong(Sample::genesis))
        .toList();
  }

  private void offer(LearntClause clause, long now) {
    long place = seen < size ? seen : random.nextLong(seen + 1);
    seen++;
    if (place < size) {
      Sample sample = new Sample(clause.genesis(), -1, now, clause.features().clone());
      if (place == reservoir.size()) {
        reservoir.add(sample);
      } else {
        reservoir.set((int) place, sample);
      }
    }
  }
}
