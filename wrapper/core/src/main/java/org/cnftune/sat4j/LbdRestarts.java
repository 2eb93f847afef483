package org.cnftune.sat4j;

import java.util.BitSet;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.RestartStrategy;
import org.sat4j.minisat.core.SearchParams;
import org.sat4j.minisat.core.SolverStats;
import org.sat4j.specs.Constr;

/**
 * Gives a restart strategy the LBD of each learnt clause. Sat4j's strategies read it from the
 * clause's activity, where only deletion by LBD puts it.
 */
final class LbdRestarts implements RestartStrategy {
  private static final long serialVersionUID = 1L;

  private final RestartStrategy strategy;
  private final transient ILits literals;
  private final BitSet levels = new BitSet();

  LbdRestarts(RestartStrategy strategy, ILits literals) {
    this.strategy = strategy;
    this.literals = literals;
  }

  @Override
  public void newLearnedClause(Constr learnt, int trailLevel) {
    levels.clear();
    for (int i = 1; i < learnt.size(); i++) {
      levels.set(Math.max(0, literals.getLevel(learnt.get(i))));
    }
    double activity = learnt.getActivity();
    learnt.setActivity(1 + levels.cardinality());
    strategy.newLearnedClause(learnt, trailLevel);
    learnt.setActivity(activity);
  }

  @Override
  public void init(SearchParams parameters, SolverStats statistics) {
    strategy.init(parameters, statistics);
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // The interface demands it.
  public long nextRestartNumberOfConflict() {
    return 0;
  }

  @Override
  public boolean shouldRestart() {
    return strategy.shouldRestart();
  }

  @Override
  public void onRestart() {
    strategy.onRestart();
  }

  @Override
  public void onBackjumpToRootLevel() {
    strategy.onBackjumpToRootLevel();
  }

  @Override
  public void reset() {
    strategy.reset();
  }

  @Override
  public void newConflict() {
    strategy.newConflict();
  }
}
