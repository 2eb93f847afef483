package org.cnftune.ordering.localsearch;

import java.util.Arrays;
import org.cnftune.arrays.IntLists;
import org.cnftune.formula.Formula;
import org.cnftune.formula.VariableOccurrences;

/**
 * A short local search for an assignment that falsifies few clauses: WalkSAT with a brief tabu
 * (McAllester, Selman and Kautz), from the majority signs. A solver that tries one value first then
 * starts at that assignment. Its work is counted, not timed, so every machine agrees.
 */
public final class WalkSat {
  /** The search stops after this many visits to a clause or a literal, whatever the size. */
  private static final int MOST_VISITS = 16_000_000;

  private static final int NOISE_ONE_IN = 100;

  private final Formula formula;
  private final ClauseStates states;
  private final Draws draws = new Draws();
  private final Flips flips;
  private long visits;
  private int lastFlipped;
  private int flippedBefore;

  private WalkSat(Formula formula, IntLists occurrences, ClauseStates states) {
    this.formula = formula;
    this.states = states;
    flips = new Flips(formula, occurrences, states, draws);
  }

  /**
   * By variable, its value in the best assignment met, given the formula's {@link
   * VariableOccurrences}.
   */
  public static boolean[] bestAssignment(Formula formula, IntLists occurrences) {

    ClauseStates states = new ClauseStates(formula);
    boolean[] values = MajorityAssignment.assign(occurrences, states);
    new WalkSat(formula, occurrences, states).improve(values);
    return values;
  }

  private void improve(boolean[] best) {
    int fewest = states.falsifiedCount();
    int[] literalsSinceBest = new int[64];
    int count = 0;
    while (states.falsifiedCount() > 0 && visits < MOST_VISITS) {
      if (count == literalsSinceBest.length) {
        literalsSinceBest = Arrays.copyOf(literalsSinceBest, 2 * count);
      }
      literalsSinceBest[count++] = step();
      if (states.falsifiedCount() < fewest) {
        fewest = states.falsifiedCount();
        for (int i = 0; i < count; i++) {
          best[Math.abs(literalsSinceBest[i])] = literalsSinceBest[i] > 0;
        }
        count = 0;
      }
    }
  }

  /** Satisfies a random falsified clause, and returns the literal that it made true. */
  private int step() {
    int literal = pick(states.falsified(draws.next(states.falsifiedCount())));
    visits += flips.flip(literal);
    flippedBefore = lastFlipped;
    lastFlipped = Math.abs(literal);
    return literal;
  }

  /** The literal whose variable breaks the fewest clauses. The last 0 to 2 flips are tabu. */
  private int pick(int clause) {
    int tenure = draws.next(3);
    int tabu = lastFlipped & (-tenure >> 31);
    int otherTabu = flippedBefore & -(tenure >> 1);
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    int ties = 0;
    for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
      int literal = formula.literal(i);
      int variable = Math.abs(literal);
      if (variable == tabu || variable == otherTabu) {
        continue;
      }
      int breaks = flips.breaks(variable);
      if (breaks < fewest) {
        best = literal;
        fewest = breaks;
        ties = 1;
      } else if (breaks == fewest && draws.next(++ties) == 0) {
        best = literal;
      }
    }
    visits += formula.size(clause);
    boolean noise = best == 0 || (fewest > 0 && draws.next(NOISE_ONE_IN) == 0);
    return noise ? formula.literal(formula.start(clause) + draws.next(formula.size(clause))) : best;
  }
}
