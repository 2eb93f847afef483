package org.cnftune.formula;

import java.util.BitSet;
import java.util.OptionalInt;

/** A value for each variable of a formula. Immutable. */
public final class Model {
  private final int variables;
  private final BitSet trueVariables;

  /** The model in which these variables are true, and the others up to {@code variables} false. */
  public Model(int variables, BitSet trueVariables) {
    this.variables = variables;
    this.trueVariables = (BitSet) trueVariables.clone();
  }

  /** The number of variables. */
  public int variables() {
    return variables;
  }

  /** Whether a literal is true. */
  public boolean holds(int literal) {
    return trueVariables.get(Math.abs(literal)) == (literal > 0);
  }

  /** This model of a renamed formula, as a model of the formula before the renaming. */
  public Model before(Renaming renaming) {
    BitSet original = new BitSet();
    for (int variable = 1; variable <= variables; variable++) {
      original.set(variable, holds(renaming.apply(variable)));
    }
    return new Model(variables, original);
  }

  /** The first hard clause, counted from 0, in which no literal is true. */
  public OptionalInt falsifiedClause(Formula formula) {
    for (int clause = 0; clause < formula.clauses(); clause++) {
      if (formula.weight(clause) == Clauses.HARD && !satisfies(formula, clause)) {
        return OptionalInt.of(clause);
      }
    }
    return OptionalInt.empty();
  }

  /** The sum of the weights of the soft clauses in which no literal is true. */
  public long cost(Formula formula) {
    long cost = 0;
    for (int clause = 0; clause < formula.clauses(); clause++) {
      if (formula.weight(clause) > 0 && !satisfies(formula, clause)) {
        cost += formula.weight(clause);
      }
    }
    return cost;
  }

  private boolean satisfies(Formula formula, int clause) {
    int i = formula.start(clause);
    while (i < formula.end(clause) && !holds(formula.literal(i))) {
      i++;
    }
    return i < formula.end(clause);
  }
}
