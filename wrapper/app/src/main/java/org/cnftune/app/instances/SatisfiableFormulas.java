package org.cnftune.app.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.cnftune.families.Family;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Renaming;
import org.cnftune.formula.WcnfForm;
import org.cnftune.formula.WcnfHeader;
import org.cnftune.ordering.Ordering;

/**
 * Formulas that have a model by construction, so that UNSAT on one is a wrong answer. As MaxSAT,
 * their optimum is 0.
 */
public final class SatisfiableFormulas {
  private static final int SOFT_ONE_IN = 8;

  private SatisfiableFormulas() {}

  /** One that every solver answers at once. */
  public static Formula small() {
    return Family.FACTORING.generate(6, 1);
  }

  /**
   * Those on which solvers search for long, so that one which takes a limit of its own for UNSAT
   * reaches it. Parity constraints give the most conflicts per second, and factoring is hard for a
   * solver that has Gaussian elimination.
   */
  public static List<Supplier<Formula>> hard() {
    return List.of(() -> parity(600), () -> Family.FACTORING.generate(32, 1));
  }

  /** A formula with one sign changed in each clause that a short local search leaves falsified. */
  public static Formula repaired(Formula formula) {
    Renaming allTrue = Ordering.of(Map.of("polarity", "walk_positive")).apply(formula).renaming();
    Formula.Builder repaired = new Formula.Builder().variables(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      int[] literals = formula.clause(clause);
      if (literals.length > 0) {
        if (Arrays.stream(literals).allMatch(literal -> allTrue.apply(literal) < 0)) {
          literals[0] = -literals[0];
        }
        repaired.clause(literals);
      }
    }
    return repaired.build();
  }

  /** The formula as it is, or for MaxSAT with some of its clauses soft. */
  public static Formula ofKind(FormulaKind kind, Formula cnf) {
    if (kind == FormulaKind.CNF) {
      return cnf;
    }
    Formula.Builder weighted = new Formula.Builder().wcnf(WcnfHeader.NONE);
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      weighted.weighted(
          clause % SOFT_ONE_IN == 0 ? 1 + clause % 3 : Clauses.HARD, cnf.clause(clause));
    }
    return weighted.build().inForm(WcnfForm.CLASSIC);
  }

  /** Random 3-XORSAT with a planted model, each variable in three equations. */
  private static Formula parity(int variables) {
    Random random = new Random(1);
    List<Integer> places = new ArrayList<>();
    for (int variable = 1; variable <= variables; variable++) {
      places.addAll(Collections.nCopies(3, random.nextBoolean() ? variable : -variable));
    }
    Collections.shuffle(places, random);
    Formula.Builder formula = new Formula.Builder();
    for (int at = 0; at < places.size(); at += 3) {
      int a = places.get(at);
      int b = places.get(at + 1);
      int c = places.get(at + 2);
      formula.clause(a, b, c).clause(a, -b, -c).clause(-a, b, -c).clause(-a, -b, c);
    }
    return formula.build();
  }
}
