package org.cnftune.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.formula.Formula;
import org.cnftune.formula.WcnfForm;
import org.cnftune.solver.external.KnownSolver;
import org.jspecify.annotations.Nullable;

/**
 * How a solver that is set up for MaxSAT reads a formula.
 *
 * @param form the one that it must be given, if that is known
 * @param weightLimit the largest weight of a soft clause that it handles exactly
 * @param sumLimit the same for the sum of soft weights
 * @param takesLowTop whether it is known to be right even if the soft weights sum to TOP or more
 */
public record WcnfReading(
    Optional<WcnfForm> form, long weightLimit, long sumLimit, boolean takesLowTop) {
  /** toulbar2 scales weights in doubles, and answers UNSAT when their sum overflows. */
  private static final long EXACT_IN_DOUBLES = (1L << 53) - 2;

  /** {@code known} is what the program's name says that it is. */
  static WcnfReading of(@Nullable KnownSolver known, Optional<WcnfForm> form) {
    long sumLimit = known == KnownSolver.TOULBAR2 ? EXACT_IN_DOUBLES : Long.MAX_VALUE;
    return new WcnfReading(
        form,
        known == KnownSolver.CLASP ? Integer.MAX_VALUE : sumLimit,
        sumLimit,
        known == KnownSolver.CLASP);
  }

  /** The limit that a formula passes, in words. */
  Optional<String> limitPassed(Formula formula) {
    if (formula.largestWeight() > weightLimit) {
      return Optional.of(
          "weights up to " + weightLimit + ", and the formula has " + formula.largestWeight());
    }
    // clasp adds up the soft unit clauses of a literal.
    Map<Integer, Long> units = new HashMap<>();
    for (int clause = 0;
        formula.softWeight() > weightLimit && clause < formula.clauses();
        clause++) {
      int[] literals = IntStream.of(formula.clause(clause)).distinct().toArray();
      if (literals.length == 1
          && weightLimit < sumLimit
          && units.merge(literals[0], Math.max(0, formula.weight(clause)), Long::sum)
              > weightLimit) {
        return Optional.of(
            "weights up to "
                + weightLimit
                + " on one literal, and the formula has "
                + units.get(literals[0])
                + " on "
                + literals[0]);
      }
    }
    return Optional.of(
            "weights that sum to "
                + sumLimit
                + ", and the formula's sum to "
                + formula.softWeight())
        .filter(unused -> formula.softWeight() > sumLimit);
  }
}
