package org.cnftune.app.evaluation;

import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfForm;
import org.cnftune.formula.WcnfHeader;

/** Stand-ins for a user's formulas in warm-ups and probes. */
public final class SampleFormulas {
  private static final int SOFT_CLAUSES = 24;

  private SampleFormulas() {}

  /** A CNF formula as it is, or as the hard part of a MaxSAT one with a few weighted soft units. */
  public static Formula ofKind(FormulaKind kind, Formula cnf) {
    if (kind == FormulaKind.CNF) {
      return cnf;
    }
    Formula.Builder weighted =
        new Formula.Builder().wcnf(WcnfHeader.NONE).variables(cnf.variables());
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      weighted.weighted(Clauses.HARD, cnf.clause(clause));
    }
    for (int variable = 1; variable <= Math.min(SOFT_CLAUSES, cnf.variables()); variable++) {
      weighted.weighted(1 + variable * 7L % 11, -variable);
    }
    return weighted.build().inForm(WcnfForm.CLASSIC);
  }
}
