package org.cnftune.sat4j.features;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.cnftune.sat4j.database.LearntClause;
import org.cnftune.sat4j.database.SearchObserver;
import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.core.IOrder;
import org.sat4j.minisat.core.Solver;

/**
 * Fills each clause's array with {@link ClauseFeatures#ALL} during one search.
 *
 * <p>A performance feature is relative to the clauses in their first round, and not to all that
 * exist. Tracing keeps every clause and solving few, but both see each clause's first round.
 */
public final class FeatureRecorder implements SearchObserver {
  /** The previous round's values in a clause's first round. No feature is negative otherwise. */
  private static final float NO_ROUND = -1;

  private final Columns<Analysis> atGenesis =
      new Columns<>(ClauseFeatures.AT_GENESIS, ClauseFeatures.OF_FORMULA.size());
  private final Columns<Round> inRound =
      new Columns<>(ClauseFeatures.IN_ROUND, atGenesis.start() + atGenesis.width());
  private final float[] blank = new float[ClauseFeatures.ALL.size()];
  private @Nullable Analysis analysis;
  private @Nullable IOrder order;
  private long previousRound;

  @Override
  public void start(Solver<?> solver) {
    analysis = new Analysis(solver);
    order = solver.getOrder();
    FormulaCounts formula = FormulaCounts.of(solver);
    Arrays.fill(blank, NO_ROUND);
    for (int i = 0; i < ClauseFeatures.OF_FORMULA.size(); i++) {
      blank[i] = (float) ClauseFeatures.OF_FORMULA.get(i).value().applyAsDouble(formula);
    }
  }

  @Override
  public void conflict() {
    requireNonNull(analysis).begin();
  }

  @Override
  public void antecedent(int size, @Nullable LearntClause learnt) {
    requireNonNull(analysis).resolve(size, learnt);
  }

  @Override
  public void learnt(LearntClause clause) {
    requireNonNull(analysis).end(clause);
    float[] values = blank.clone();
    atGenesis.measure(analysis, values);
    atGenesis.addToHistory(values);
    atGenesis.relativise(values);
    clause.recordFeaturesIn(values);
  }

  /**
   * Brings the performance features up to date. It passes over binary clauses, and those that are
   * kept beyond {@code nextRound}: nobody reads their values of this round.
   */
  public void round(List<LearntClause> clauses, long now, long nextRound) {
    if (clauses.isEmpty()) {
      return;
    }
    Round round = new Round(clauses, now, requireNonNull(order));
    int firstNew = clauses.size();
    while (firstNew > 0 && clauses.get(firstNew - 1).genesis() > previousRound) {
      firstNew--;
    }
    previousRound = now;
    for (int i = firstNew; i < clauses.size(); i++) {
      if (clauses.get(i).size() > 2) {
        inRound.addToHistory(measure(round, i));
      }
    }
    for (int i = 0; i < clauses.size(); i++) {
      LearntClause clause = clauses.get(i);
      if (clause.keptUntil() <= nextRound && clause.size() > 2) {
        inRound.relativise(i < firstNew ? measure(round, i) : clause.features());
      }
    }
  }

  private float[] measure(Round round, int index) {
    round.turnTo(index);
    float[] values = round.clause().features();
    System.arraycopy(
        values, inRound.start(), values, inRound.start() + inRound.width(), inRound.width());
    inRound.measure(round, values);
    return values;
  }
}
