package org.cnftune.sat4j;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.sat4j.core.VecInt;
import org.sat4j.maxsat.SolverFactory;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j's MaxSAT search: each model must cost less than the one before. */
final class LinearSearch {
  /** Unwinds the search when its conflicts are used up. */
  private static final class OutOfConflicts extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Sat4j saves the variable of a soft unit by a search that takes quadratic time. */
  private static final int FEW_SOFT_CLAUSES = 20_000;

  private final Formula formula;
  private final Runnable limitCheck;
  private final Consumer<Model> models;
  private long conflictsLeft = Long.MAX_VALUE;

  /** {@code limitCheck} is called often, and throws to end the search. */
  LinearSearch(Formula formula, Runnable limitCheck, Consumer<Model> models) {
    this.formula = formula;
    this.limitCheck = limitCheck;
    this.models = models;
  }

  /**
   * Whether it shows that no better model exists, within this many conflicts after the first one.
   */
  boolean finishesWithin(long conflicts) {
    WeightedMaxSatDecorator clauses = new WeightedMaxSatDecorator(SolverFactory.newDefault());
    clauses.setSearchListener(new Listener());
    PseudoOptDecorator search = new PseudoOptDecorator(clauses);
    // A timeout in seconds would start a timer thread for every run.
    search.setTimeoutOnConflicts(Integer.MAX_VALUE);
    try {
      boolean anySoft = load(clauses);
      while (search.admitABetterSolution()) {
        models.accept(model(search));
        conflictsLeft = Math.min(conflictsLeft, conflicts);
        if (!anySoft) {
          break;
        }
        search.discardCurrentSolution();
      }
      return true;
    } catch (ContradictionException e) {
      return true;
    } catch (OutOfConflicts e) {
      return false;
    } catch (TimeoutException e) {
      throw new Watchdog.LimitPassed();
    }
  }

  /** Returns whether there is a soft clause. Empty ones cost every model the same. */
  private boolean load(WeightedMaxSatDecorator solver) throws ContradictionException {
    solver.newVar(formula.variables());
    solver.setNoNewVarForUnitSoftClauses(softClauses() <= FEW_SOFT_CLAUSES);
    boolean anySoft = false;
    for (int clause = 0; clause < formula.clauses(); clause++) {
      limitCheck.run();
      VecInt literals = new VecInt(formula.clause(clause));
      if (formula.weight(clause) == Clauses.HARD) {
        solver.addHardClause(literals);
      } else if (!literals.isEmpty()) {
        solver.addSoftClause(BigInteger.valueOf(formula.weight(clause)), literals);
        anySoft = true;
      }
    }
    return anySoft;
  }

  private long softClauses() {
    return IntStream.range(0, formula.clauses())
        .filter(clause -> formula.weight(clause) != Clauses.HARD)
        .count();
  }

  private Model model(PseudoOptDecorator search) {
    BitSet values = new BitSet();
    for (int literal : search.model()) {
      if (literal > 0 && literal <= formula.variables()) {
        values.set(literal);
      }
    }
    return new Model(formula.variables(), values);
  }

  private final class Listener extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    @Override
    public void beginLoop() {
      limitCheck.run();
    }

    @Override
    public void conflictFound(IConstr conflict, int level, int trailLevel) {
      if (--conflictsLeft < 0) {
        throw new OutOfConflicts();
      }
    }
  }
}
