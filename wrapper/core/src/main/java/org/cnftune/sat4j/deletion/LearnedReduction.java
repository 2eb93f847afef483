package org.cnftune.sat4j.deletion;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import org.cnftune.sat4j.database.LearntClause;
import org.cnftune.sat4j.database.Reduction;
import org.cnftune.sat4j.database.SearchObserver;
import org.cnftune.sat4j.features.FeatureRecorder;
import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.core.Solver;

/**
 * Applies a policy in one search. A clause that keep-short rejects is deleted. One that both
 * forests keep is not judged again for the long horizon.
 */
public final class LearnedReduction implements Reduction, SearchObserver {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Policy policy;
  private final FeatureRecorder recorder = new FeatureRecorder();
  private long nanos;

  public LearnedReduction(Policy policy) {
    this.policy = policy;
  }

  @Override
  public int interval() {
    return policy.horizons().keepShort();
  }

  @Override
  public SearchObserver observer() {
    return this;
  }

  @Override
  public void start(Solver<?> solver) {
    long start = THREADS.getCurrentThreadCpuTime();
    recorder.start(solver);
    nanos += THREADS.getCurrentThreadCpuTime() - start;
  }

  @Override
  public void conflict() {
    recorder.conflict();
  }

  @Override
  public void antecedent(int size, @Nullable LearntClause learnt) {
    recorder.antecedent(size, learnt);
  }

  /**
   * Asking for the thread's CPU time would take longer than this does, so it reads the wall clock.
   */
  @Override
  public void learnt(LearntClause clause) {
    long start = System.nanoTime();
    recorder.learnt(clause);
    nanos += System.nanoTime() - start;
  }

  @Override
  public void reduce(List<LearntClause> clauses, long now) {
    long start = THREADS.getCurrentThreadCpuTime();
    // Sat4j reduces at its next decision, which may come a few conflicts after the round is due.
    long due = now - now % interval();
    recorder.round(clauses, now, due + interval());
    for (LearntClause clause : clauses) {
      if (clause.keptUntil() <= due && clause.deletable()) {
        judge(clause, due);
      }
    }
    nanos += THREADS.getCurrentThreadCpuTime() - start;
  }

  /** The time that computing features and asking the forests has taken so far. */
  public double inferenceSeconds() {
    return nanos / 1e9;
  }

  private void judge(LearntClause clause, long due) {
    if (!policy.keepShort().keeps(clause.features())) {
      clause.discard();
    } else if (policy.keepLong().isPresent() && policy.keepLong().get().keeps(clause.features())) {
      clause.keepUntil(due + policy.horizons().keepLong());
    }
  }
}
