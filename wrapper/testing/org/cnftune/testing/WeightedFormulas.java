package org.cnftune.testing;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.WcnfHeader;

/** MaxSAT formulas for tests, and their costs by brute force. */
public final class WeightedFormulas {
  /** Its only optimum is 0101, which costs 5. */
  public static final String CLASSIC =
      "p wcnf 4 7 20\n20 1 2 0\n20 -1 -2 0\n20 -3 0\n2 1 0\n7 2 3 0\n3 -2 -4 0\n6 4 0\n";

  /** The same formula without a header. */
  public static final String RECENT =
      "h 1 2 0\nh -1 -2 0\nh -3 0\n2 1 0\n7 2 3 0\n3 -2 -4 0\n6 4 0\n";

  private WeightedFormulas() {}

  /**
   * A formula with empty, repeated and tautological clauses, unused variables and weights from 0.
   * About a third of its clauses are hard.
   */
  public static Formula awkward(Random random, int variables, int clauses, long largestWeight) {
    Formula.Builder formula =
        new Formula.Builder().wcnf(WcnfHeader.NONE).variables(variables + random.nextInt(2));
    for (int clause = 0; clause < clauses; clause++) {
      int size = random.nextInt(40) == 0 ? 0 : 1 + random.nextInt(3);
      formula.weighted(
          random.nextInt(3) == 0 ? Clauses.HARD : random.nextLong(largestWeight + 1),
          random.ints(size, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return formula.build();
  }

  /** Each clause as its weight and then its literals. */
  public static List<List<Long>> rows(Clauses formula) {
    return IntStream.range(0, formula.clauses())
        .mapToObj(
            clause -> {
              Long[] row = new Long[formula.size(clause) + 1];
              int[] literals = formula.clause(clause);
              Arrays.setAll(row, i -> i == 0 ? formula.weight(clause) : literals[i - 1]);
              return List.of(row);
            })
        .toList();
  }

  /** What it costs that just these variables are true; nothing if a hard clause fails. */
  public static OptionalLong cost(Clauses formula, IntPredicate isTrue) {
    long cost = 0;
    for (int clause = 0; clause < formula.clauses(); clause++) {
      boolean holds = false;
      for (int literal : formula.clause(clause)) {
        holds |= isTrue.test(Math.abs(literal)) == (literal > 0);
      }
      if (!holds && formula.weight(clause) == Clauses.HARD) {
        return OptionalLong.empty();
      }
      cost += holds ? 0 : formula.weight(clause);
    }
    return OptionalLong.of(cost);
  }

  /** The lowest cost of any assignment; nothing if the hard clauses have no model. */
  public static OptionalLong optimum(Clauses formula) {
    return IntStream.range(0, 1 << formula.variables())
        .mapToObj(bits -> cost(formula, variable -> (bits >> (variable - 1) & 1) == 1))
        .flatMapToLong(OptionalLong::stream)
        .min();
  }

  /** Pigeons that should each get a hole of their own, with one hole too few. Its optimum is 1. */
  public static Formula pigeons(int holes) {
    Formula.Builder formula = new Formula.Builder().wcnf(WcnfHeader.NONE);
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      formula.weighted(
          1 + pigeon, IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 1; hole <= holes; hole++) {
          formula.weighted(Clauses.HARD, -(pigeon * holes + hole), -(other * holes + hole));
        }
      }
    }
    return formula.build();
  }
}
