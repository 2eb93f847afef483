package org.cnftune.sat4j.order;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.paper.ClauseCriterion;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.ConflictTimer;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.LearnedConstraintsDeletionStrategy;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IVec;
import org.sat4j.specs.Propagatable;

/**
 * Sorts the learnt clauses of each watch list after each reduction. The formula's own clauses keep
 * their places. It keeps scores of its own, because what a Sat4j clause holds depends on the
 * deletion.
 */
public final class WatchListOrder implements LearnedConstraintsDeletionStrategy {
  private static final long serialVersionUID = 1L;
  private static final String LBD = "lbd";
  private static final String ACTIVITY = "activity";

  /** Activities decay by this share with each conflict. They are kept as logarithms. */
  private static final double DECAY = 0.001;

  public static final SolverOption OPTION =
      SortChoice.option(
          "learnt_watches",
          "which learnt clauses come first in a watch list after each reduction",
          ClauseCriterion.values(),
          LBD,
          ACTIVITY);

  private final LearnedConstraintsDeletionStrategy deletion;
  private final transient ILits literals;
  private final transient SortChoice choice;
  private final transient Optional<ClauseCriterion> papers;
  private final boolean byActivity;
  private transient IdentityHashMap<Object, Double> scores = new IdentityHashMap<>();
  private double logBump;

  private WatchListOrder(Solver<?> solver, SortChoice choice) {
    this.choice = choice;
    deletion = solver.getLearnedConstraintsDeletionStrategy();
    literals = solver.getVocabulary();
    papers = choice.among(ClauseCriterion.values());
    byActivity = choice.isBy(ACTIVITY);
  }

  /**
   * Applies the option's value to a solver that has its deletion. The default leaves it as it is.
   */
  public static void apply(String value, Solver<?> solver) {
    if (!value.equals(SortChoice.KEEP)) {
      solver.setLearnedConstraintsDeletionStrategy(
          new WatchListOrder(solver, new SortChoice(value)));
    }
  }

  @Override
  public void init() {
    deletion.init();
  }

  @Override
  public ConflictTimer getTimer() {
    return deletion.getTimer();
  }

  @Override
  public void onPropagation(Constr reason, int literal) {
    deletion.onPropagation(reason, literal);
  }

  @Override
  public void onConflictAnalysis(Constr reason) {
    deletion.onConflictAnalysis(reason);
    if (byActivity && reason.learnt()) {
      scores.computeIfPresent(
          reason, (unused, old) -> logBump + Math.log1p(Math.exp(old - logBump)));
    }
  }

  @Override
  public void onClauseLearning(Constr learnt) {
    deletion.onClauseLearning(learnt);
    logBump += DECAY;
    scores.put(learnt, byActivity ? logBump : scoreAtGenesis(learnt));
  }

  @Override
  public void reduce(IVec<Constr> learnts) {
    deletion.reduce(learnts);
    IdentityHashMap<Object, Double> all = scores;
    scores = new IdentityHashMap<>(learnts.size());
    learnts.iterator().forEachRemaining(kept -> scores.put(kept, all.getOrDefault(kept, 0.0)));
    for (int variable = 1; variable <= literals.nVars(); variable++) {
      if (literals.belongsToPool(variable)) {
        sort(literals.watches(LiteralsUtils.posLit(variable)));
        sort(literals.watches(LiteralsUtils.negLit(variable)));
      }
    }
  }

  /** The asserting literal has no level by now, which counts as the conflict's. */
  private double scoreAtGenesis(Constr learnt) {
    IntStream own = IntStream.range(0, learnt.size()).map(learnt::get);
    if (papers.isEmpty()) {
      return (double) own.map(literals::getLevel).distinct().count();
    }
    int negatives = (int) own.filter(literal -> LiteralsUtils.toDimacs(literal) < 0).count();
    return papers.get().value(learnt.size(), negatives);
  }

  private void sort(IVec<Propagatable> watches) {
    int[] places =
        IntStream.range(0, watches.size())
            .filter(i -> scores.containsKey(watches.get(i)))
            .toArray();
    List<Propagatable> learnt =
        new ArrayList<>(IntStream.of(places).mapToObj(watches::get).toList());
    choice.sort(learnt, clause -> scores.getOrDefault(clause, 0.0));
    for (int i = 0; i < places.length; i++) {
      watches.set(places[i], learnt.get(i));
    }
  }
}
