package org.cnftune.features.cnf;

import static org.cnftune.features.cnf.Cnf.not;

import org.cnftune.arrays.IntLists;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.formula.Formula;

/** Propagates units to a fixed point, and adds them back as clauses. */
public final class UnitPropagation {
  /** Charged before anything is allocated, so that the budget bounds memory as well. */
  private static final int STEPS_PER_VARIABLE = 64;

  private final Cnf cnf;
  private final IntLists clauses;
  private final boolean[] isTrue;
  private final int[] trail;
  private int assigned;

  private UnitPropagation(Cnf cnf) {
    this.cnf = cnf;
    clauses = cnf.clauses();
    isTrue = new boolean[cnf.literals()];
    trail = new int[cnf.variables()];
  }

  /**
   * The simplified formula. One that propagation refutes stays as it is, because what has been
   * assigned when the conflict shows depends on the order of the clauses.
   */
  public static Cnf simplify(Formula formula, FeatureVector features, StepBudget steps) {
    steps.spend((long) STEPS_PER_VARIABLE * formula.variables());
    steps.spend(2L * formula.literals() + formula.clauses());
    if (formula.variables() > Formula.CAPACITY / 2) {
      throw new StepBudget.OverBudget();
    }
    Cnf cnf = new Cnf(formula.variables(), ClauseSets.of(formula));
    UnitPropagation propagation = new UnitPropagation(cnf);
    boolean consistent = propagation.assignUnits() && propagation.propagate();
    int fixed = consistent ? propagation.assigned : 0;
    if (fixed > 0) {
      steps.spend(2 * cnf.pass());
      cnf = new Cnf(cnf.variables(), propagation.remainder());
    }
    features.add("variables", cnf.variables());
    features.add("input_clauses", formula.clauses());
    features.add("clauses", cnf.clauses().count());
    features.add("literals", cnf.clauses().total());
    features.add("clauses_per_variable", cnf.clauses().count() / Math.max(1.0, cnf.variables()));
    features.add("fixed_variables", fixed);
    features.add("refuted", consistent ? 0 : 1);
    features.addSteps("propagation");
    return cnf;
  }

  private boolean assignUnits() {
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) <= 1 && !satisfy(clause)) {
        return false;
      }
    }
    return true;
  }

  private boolean propagate() {
    if (assigned == 0) {
      return true;
    }
    IntLists occurrences = cnf.buildOccurrences();
    int[] falsified = new int[clauses.count()];
    for (int next = 0; next < assigned; next++) {
      int literal = not(trail[next]);
      for (int i = occurrences.start(literal); i < occurrences.end(literal); i++) {
        int clause = occurrences.item(i);
        if (++falsified[clause] == clauses.size(clause) - 1 && !satisfy(clause)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Makes true the one literal of a clause that is not false, if there is one. */
  private boolean satisfy(int clause) {
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      int literal = clauses.item(i);
      if (!isTrue[not(literal)]) {
        if (!isTrue[literal]) {
          isTrue[literal] = true;
          trail[assigned++] = literal;
        }
        return true;
      }
    }
    return false;
  }

  private IntLists remainder() {
    IntLists.Builder remainder = new IntLists.Builder(clauses.count(), clauses.total());
    for (int clause = 0; clause < clauses.count(); clause++) {
      addUnlessSatisfied(clause, remainder);
    }
    for (int i = 0; i < assigned; i++) {
      remainder.add(trail[i]);
      remainder.close();
    }
    return remainder.build();
  }

  private void addUnlessSatisfied(int clause, IntLists.Builder remainder) {
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      int literal = clauses.item(i);
      if (isTrue[literal]) {
        remainder.discard();
        return;
      }
      if (!isTrue[not(literal)]) {
        remainder.add(literal);
      }
    }
    remainder.close();
  }
}
