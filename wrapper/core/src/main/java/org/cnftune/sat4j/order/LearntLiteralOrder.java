package org.cnftune.sat4j.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cnftune.formula.Formula;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.paper.OccurrenceCounts;
import org.cnftune.ordering.paper.VariableCriterion;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.ISimplifier;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.IVecInt;

/**
 * Sorts the literals of each new clause behind its two watches, once it is minimised. Propagation
 * looks for a new watch in that order.
 */
public final class LearntLiteralOrder implements ISimplifier {
  private static final long serialVersionUID = 1L;
  private static final String LEVEL = "level";
  private static final String ACTIVITY = "activity";

  public static final SolverOption OPTION =
      SortChoice.option(
          "learnt_literals",
          "which literals of a learnt clause come first behind its watches",
          VariableCriterion.values(),
          LEVEL,
          ACTIVITY);

  private final ISimplifier minimiser;
  private final transient ILits literals;
  private final transient SortChoice choice;
  private final transient ToDoubleFunction<Integer> score;

  private LearntLiteralOrder(Solver<?> solver, Formula formula, SortChoice choice) {
    this.choice = choice;
    minimiser = solver.getSimplifier();
    literals = solver.getVocabulary();
    Optional<VariableCriterion> papers = choice.among(VariableCriterion.values());
    if (papers.isPresent()) {
      OccurrenceCounts counts = OccurrenceCounts.of(formula, 1);
      score = literal -> papers.get().value(counts, LiteralsUtils.var(literal));
    } else {
      score = choice.isBy(LEVEL) ? literals::getLevel : solver.getOrder()::varActivity;
    }
  }

  /** Applies the option's value to a solver. The default leaves it as it is. */
  public static void apply(String value, Solver<?> solver, Formula formula) {
    if (!value.equals(SortChoice.KEEP)) {
      solver.setSimplifier(new LearntLiteralOrder(solver, formula, new SortChoice(value)));
    }
  }

  @Override
  public void simplify(IVecInt clause) {
    minimiser.simplify(clause);
    if (clause.size() <= 3) {
      return;
    }
    int watch = secondWatch(clause);
    List<Integer> behind = new ArrayList<>(clause.size());
    for (int i = 1; i < clause.size(); i++) {
      if (i != watch) {
        behind.add(clause.get(i));
      }
    }
    choice.sort(behind, score);
    clause.set(1, clause.get(watch));
    for (int i = 0; i < behind.size(); i++) {
      clause.set(i + 2, behind.get(i));
    }
  }

  /** Sat4j watches the asserting literal, and the first of those with the highest level. */
  private int secondWatch(IVecInt clause) {
    int watch = 1;
    for (int i = 2; i < clause.size(); i++) {
      if (literals.getLevel(clause.get(i)) > literals.getLevel(clause.get(watch))) {
        watch = i;
      }
    }
    return watch;
  }
}
