package org.cnftune.sat4j.database;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.core.ConflictTimer;
import org.sat4j.minisat.core.LearnedConstraintsDeletionStrategy;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IVec;

/**
 * Keeps a {@link LearntClause} for each of Sat4j's learnt clauses, and lets a {@link Reduction}
 * delete some of them.
 *
 * <p>A Sat4j clause has room for one number, its activity. Adaptive restarts read a new clause's
 * LBD there, so it holds the LBD until the next conflict, and then the clause's index in the list.
 */
public final class ClauseDatabase implements LearnedConstraintsDeletionStrategy, ConflictTimer {
  private static final long serialVersionUID = 1L;
  private static final double DECAY = 0.999;
  private static final double LARGEST_BUMP = 1e100;

  private final transient Solver<?> solver;
  private final transient Reduction reduction;
  private final transient SearchObserver observer;
  private final transient List<LearntClause> clauses = new ArrayList<>();
  private final int interval;
  private transient @Nullable LearntClause newest;
  private long[] levelStamps = {};
  private long stamp;
  private long conflicts;
  private long nextRound;
  private double bump = 1;

  public ClauseDatabase(Solver<?> solver, Reduction reduction) {
    this.solver = solver;
    this.reduction = reduction;
    observer = reduction.observer();
    interval = reduction.interval();
    nextRound = interval;
  }

  @Override
  public void init() {
    levelStamps = new long[solver.getVocabulary().nVars() + 2];
    observer.start(solver);
  }

  @Override
  public ConflictTimer getTimer() {
    return this;
  }

  @Override
  public void reset() {}

  @Override
  public void newConflict() {
    if (newest != null) {
      newest.constraint.setActivity(clauses.size() - 1);
      newest = null;
    }
    bump /= DECAY;
    if (bump > LARGEST_BUMP) {
      rescale();
    }
    if (++conflicts == nextRound) {
      nextRound += interval;
      solver.setNeedToReduceDB(true);
    }
    observer.conflict();
  }

  @Override
  public void onConflictAnalysis(Constr reason) {
    if (!reason.learnt()) {
      observer.antecedent(reason.size(), null);
      return;
    }
    LearntClause clause = of(reason);
    observer.antecedent(reason.size(), clause);
    clause.lastUse = conflicts;
    clause.uses++;
    clause.roundUses++;
    clause.activity += bump;
    if (clause.lbd > 2) {
      clause.lbd = lbd(reason, clause.lbd);
    }
  }

  @Override
  public void onClauseLearning(Constr learnt) {
    LearntClause clause = new LearntClause(learnt, conflicts, lbd(learnt, learnt.size()), bump);
    learnt.setActivity(clause.lbd);
    observer.learnt(clause);
    newest = clause;
    if (learnt.size() > 1) {
      clauses.add(clause);
    }
  }

  @Override
  public void onPropagation(Constr reason, int literal) {
    LearntClause clause = of(reason);
    clause.propagations++;
    clause.roundPropagations++;
  }

  @Override
  public void reduce(IVec<Constr> learnts) {
    rescale();
    reduction.reduce(Collections.unmodifiableList(clauses), conflicts);
    learnts.clear();
    for (LearntClause clause : clauses) {
      if (clause.discarded) {
        clause.constraint.remove(solver);
        solver.getSearchListener().delete(clause.constraint);
      } else {
        clause.roundUses = 0;
        clause.roundPropagations = 0;
        clause.constraint.setActivity(learnts.size());
        learnts.push(clause.constraint);
      }
    }
    clauses.removeIf(clause -> clause.discarded);
    newest = null;
  }

  private LearntClause of(Constr learnt) {
    return newest != null && newest.constraint == learnt
        ? newest
        : clauses.get((int) learnt.getActivity());
  }

  /**
   * The number of decision levels in a clause, counted up to {@code most}. The analysis has
   * unassigned some literals, and all of those were on the conflict's level.
   */
  private int lbd(Constr clause, int most) {
    var literals = solver.getVocabulary();
    int conflictLevel = solver.decisionLevel();
    stamp++;
    int levels = 0;
    for (int i = 0, size = clause.size(); i < size && levels < most; i++) {
      int assigned = literals.getLevel(clause.get(i));
      int level = assigned < 0 ? conflictLevel : assigned;
      if (level > 0 && levelStamps[level] != stamp) {
        levelStamps[level] = stamp;
        levels++;
      }
    }
    return levels;
  }

  private void rescale() {
    for (LearntClause clause : clauses) {
      clause.activity /= bump;
    }
    bump = 1;
  }
}
