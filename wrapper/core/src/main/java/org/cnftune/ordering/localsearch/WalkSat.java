package org.cnftune.ordering.localsearch;

import static org.cnftune.internal.arrays.OccurrenceLists.index;

import java.util.Arrays;
import org.cnftune.formula.Formula;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.OccurrenceLists;

/**
 * A short local search for an assignment that falsifies few clauses: WalkSAT with a brief tabu
 * (McAllester, Selman and Kautz), from the majority signs. A solver that tries one value first then
 * starts at that assignment. Its work is counted, not timed, so every machine agrees.
 */
public final class WalkSat {
  /** The search stops after this many visits to a clause or a literal, whatever the size. */
  private static final int MOST_VISITS = 16_000_000;

  private static final int NOISE_ONE_IN = 100;
  private static final int TABU_STEPS = 3;

  private final Formula formula;
  private final IntLists occurrences;
  private final boolean[] values;
  private final int[] lastFlip;

  /** By variable: the clauses that only it satisfies. */
  private final int[] breaks;

  private final int[] trueCounts;

  /** By clause: the exclusive or of its true variables, which is the variable if there is one. */
  private final int[] trueVariables;

  private final int[] falsified;
  private final int[] places;
  private int falsifiedCount;
  private long random = 0x9e3779b97f4a7c15L;
  private long visits;

  private WalkSat(Formula formula) {
    this.formula = formula;
    occurrences = OccurrenceLists.byLiteral(formula);
    values = new boolean[formula.variables() + 1];
    lastFlip = new int[values.length];
    breaks = new int[values.length];
    trueCounts = new int[formula.clauses()];
    trueVariables = new int[formula.clauses()];
    falsified = new int[formula.clauses()];
    places = new int[formula.clauses()];
  }

  /** By variable, its value in the best assignment met. */
  public static boolean[] bestAssignment(Formula formula) {
    WalkSat walk = new WalkSat(formula);
    walk.start();
    return walk.search();
  }

  private void start() {
    for (int clause = 0; clause < formula.clauses(); clause++) {
      if (formula.size(clause) > 0) {
        falsify(clause);
      }
    }
    for (int variable = 1; variable < values.length; variable++) {
      values[variable] = occurrences.size(index(variable)) >= occurrences.size(index(-variable));
      makeTrue(values[variable] ? variable : -variable);
    }
    visits = 0;
  }

  private boolean[] search() {
    int fewest = falsifiedCount;
    int[] flipsSinceBest = new int[64];
    int flips = 0;
    for (int step = TABU_STEPS + 1; falsifiedCount > 0 && visits < MOST_VISITS; step++) {
      int variable = pick(falsified[draw(falsifiedCount)], step);
      lastFlip[variable] = step;
      values[variable] = !values[variable];
      makeTrue(values[variable] ? variable : -variable);
      makeFalse(values[variable] ? -variable : variable);
      if (flips == flipsSinceBest.length) {
        flipsSinceBest = Arrays.copyOf(flipsSinceBest, 2 * flips);
      }
      flipsSinceBest[flips++] = variable;
      if (falsifiedCount < fewest) {
        fewest = falsifiedCount;
        flips = 0;
      }
    }
    for (int i = 0; i < flips; i++) {
      values[flipsSinceBest[i]] = !values[flipsSinceBest[i]];
    }
    return values;
  }

  /** The clause's variable that breaks the fewest others, unless it was flipped just now. */
  private int pick(int clause, int step) {
    int tabuSince = step - draw(TABU_STEPS);
    int best = 0;
    int ties = 0;
    for (int i = formula.start(clause); i < formula.end(clause); i++) {
      int variable = Math.abs(formula.literal(i));
      if (lastFlip[variable] >= tabuSince) {
        continue;
      }
      if (best == 0 || breaks[variable] < breaks[best]) {
        best = variable;
        ties = 1;
      } else if (breaks[variable] == breaks[best] && draw(++ties) == 0) {
        best = variable;
      }
    }
    visits += formula.size(clause);
    boolean noise = best == 0 || (breaks[best] > 0 && draw(NOISE_ONE_IN) == 0);
    return noise
        ? Math.abs(formula.literal(formula.start(clause) + draw(formula.size(clause))))
        : best;
  }

  private void makeTrue(int literal) {
    int variable = Math.abs(literal);
    int list = index(literal);
    visits += occurrences.size(list);
    for (int i = occurrences.start(list), end = occurrences.end(list); i < end; i++) {
      int clause = occurrences.item(i);
      int before = trueCounts[clause]++;
      if (before == 0) {
        satisfy(clause);
        breaks[variable]++;
      } else if (before == 1) {
        breaks[trueVariables[clause]]--;
      }
      trueVariables[clause] ^= variable;
    }
  }

  private void makeFalse(int literal) {
    int variable = Math.abs(literal);
    int list = index(literal);
    visits += occurrences.size(list);
    for (int i = occurrences.start(list), end = occurrences.end(list); i < end; i++) {
      int clause = occurrences.item(i);
      trueVariables[clause] ^= variable;
      int after = --trueCounts[clause];
      if (after == 0) {
        falsify(clause);
        breaks[variable]--;
      } else if (after == 1) {
        breaks[trueVariables[clause]]++;
      }
    }
  }

  private void falsify(int clause) {
    places[clause] = falsifiedCount;
    falsified[falsifiedCount++] = clause;
  }

  private void satisfy(int clause) {
    int last = falsified[--falsifiedCount];
    falsified[places[clause]] = last;
    places[last] = places[clause];
  }

  /** A number below the bound, from Knuth's linear congruential generator. */
  private int draw(int bound) {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return (int) (((random >>> 32) * bound) >>> 32);
  }
}
