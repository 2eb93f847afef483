package org.cnftune.sat4j;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.logicng.datastructures.Assignment;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Literal;
import org.logicng.formulas.Variable;
import org.logicng.handlers.MaxSATHandler;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.MaxSATSolver;

/** LogicNG's core-guided MaxSAT search, OLL (Morgado, Dodaro and Marques-Silva). */
final class OllSearch {
  private static final String PREFIX = "x";

  private OllSearch() {}

  /** Whether LogicNG's ints can hold every cost. */
  static boolean fits(Formula formula) {
    return formula.softWeight() < Integer.MAX_VALUE;
  }

  /** An optimum of a formula that has a model. {@code limitCheck} throws to end the search. */
  static Model optimum(Formula formula, Runnable limitCheck) {
    FormulaFactory factory = new FormulaFactory();
    MaxSATSolver solver = MaxSATSolver.oll(factory);
    for (int clause = 0; clause < formula.clauses(); clause++) {
      limitCheck.run();
      List<Literal> literals = new ArrayList<>();
      for (int literal : formula.clause(clause)) {
        literals.add(factory.literal(PREFIX + Math.abs(literal), literal > 0));
      }
      if (formula.weight(clause) == Clauses.HARD) {
        solver.addHardFormula(factory.or(literals));
      } else if (!literals.isEmpty()) {
        solver.addSoftFormula(factory.or(literals), (int) formula.weight(clause));
      }
    }
    solver.solve(new Handler(limitCheck));
    BitSet values = new BitSet();
    for (Variable variable : solver.model().positiveVariables()) {
      if (variable.name().startsWith(PREFIX)) {
        values.set(Integer.parseInt(variable.name().substring(PREFIX.length())));
      }
    }
    return new Model(formula.variables(), values);
  }

  /** Checks the limits at each conflict and each new bound. */
  private record Handler(Runnable limitCheck) implements MaxSATHandler, SATHandler {
    @Override
    public SATHandler satHandler() {
      return this;
    }

    @Override
    public boolean aborted() {
      return false;
    }

    @Override
    public boolean detectedConflict() {
      limitCheck.run();
      return true;
    }

    @Override
    public boolean foundLowerBound(int bound, Assignment model) {
      return detectedConflict();
    }

    @Override
    public boolean foundUpperBound(int bound, Assignment model) {
      return detectedConflict();
    }

    @Override
    public void finishedSolving() {}

    @Override
    public int lowerBoundApproximation() {
      return -1;
    }

    @Override
    public int upperBoundApproximation() {
      return -1;
    }
  }
}
