package org.cnftune.families;

import java.util.Random;
import org.cnftune.formula.Formula;

/** Uniform random 3-SAT with 4.26 clauses per variable, where about half are satisfiable. */
final class RandomThreeSat {
  private RandomThreeSat() {}

  static Formula generate(int variables, Random random) {
    Formula.Builder formula = new Formula.Builder().variables(variables);
    for (long left = Math.round(4.26 * variables); left > 0; ) {
      int a = 1 + random.nextInt(variables);
      int b = 1 + random.nextInt(variables);
      int c = 1 + random.nextInt(variables);
      if (a != b && a != c && b != c) {
        formula.clause(signed(a, random), signed(b, random), signed(c, random));
        left--;
      }
    }
    return formula.build();
  }

  private static int signed(int variable, Random random) {
    return random.nextBoolean() ? variable : -variable;
  }
}
