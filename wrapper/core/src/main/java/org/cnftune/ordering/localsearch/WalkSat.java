package org.cnftune.ordering.localsearch;

import java.util.Arrays;
import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.VariableOccurrences;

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

  /** One true literal in a clause's state. */
  private static final long ONE_TRUE = 1L << 32;

  private final Formula formula;
  private final IntLists occurrences;
  private final boolean[] values;
  private final int[] lastFlip;

  /** By variable: the clauses that only it satisfies. */
  private final int[] breaks;

  /**
   * By clause, in one word so that a visit misses the cache once. The high half counts its true
   * literals. The low half is the exclusive or of their variables, which is the variable if there
   * is one. If there is none, it is the clause's place in {@link #falsified}.
   */
  private final long[] states;

  private final int[] falsified;
  private int falsifiedCount;
  private long random = 0x9e3779b97f4a7c15L;
  private long visits;

  /**
   * On a large formula a step mostly waits for memory, so it loads early what it or the next step
   * will need. Java has no prefetch instruction; this sum keeps the compiler from dropping the
   * loads.
   */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  /** The clauses in which the variable at hand is positive, and those in which it is negative. */
  private int[] positive = new int[64];

  private int[] negative = new int[64];
  private int positives;
  private int negatives;

  private WalkSat(Formula formula, IntLists occurrences) {
    this.formula = formula;
    this.occurrences = occurrences;
    values = new boolean[formula.variables() + 1];
    lastFlip = new int[values.length];
    breaks = new int[values.length];
    states = new long[formula.clauses()];
    falsified = new int[formula.clauses()];
  }

  /**
   * By variable, its value in the best assignment met, given the formula's {@link
   * VariableOccurrences}.
   */
  public static boolean[] bestAssignment(Formula formula, IntLists occurrences) {
    WalkSat walk = new WalkSat(formula, occurrences);
    Parallel.pieces(0, formula.clauses(), walk::falsifyAll);
    Parallel.pieces(1, formula.variables() + 1, walk::assignMajorities);
    return walk.search();
  }

  private void falsifyAll(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      if (formula.size(clause) > 0) {
        falsify(clause);
      }
    }
  }

  private void assignMajorities(int from, int to) {
    for (int variable = from; variable < to; variable++) {
      splitBySign(variable);
      values[variable] = positives >= negatives;
      makeTrue(variable);
    }
  }

  private boolean[] search() {
    int fewest = falsifiedCount;
    int[] flipsSinceBest = new int[64];
    int flips = 0;
    for (int step = TABU_STEPS + 1; falsifiedCount > 0 && visits < MOST_VISITS; step++) {
      if (flips == flipsSinceBest.length) {
        flipsSinceBest = Arrays.copyOf(flipsSinceBest, 2 * flips);
      }
      flipsSinceBest[flips++] = flipOne(step);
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

  /** Flips a variable of a falsified clause, and returns it. */
  private int flipOne(int step) {
    int variable = pick(falsified[draw(falsifiedCount)], step);
    lastFlip[variable] = step;
    values[variable] = !values[variable];
    visits += occurrences.size(variable);
    int next = likelyNextClause(variable);
    prefetched +=
        occurrences.item(occurrences.start(variable))
            + occurrences.item(occurrences.end(variable) - 1)
            + formula.literal(formula.start(next));
    splitBySign(variable);
    prefetchVariables(next);
    makeTrue(variable);
    makeFalse(variable);
    return variable;
  }

  /** The clause that is drawn next if flipping the variable satisfies only the clause at hand. */
  private int likelyNextClause(int variable) {
    long state = random;
    int place = draw(falsifiedCount + breaks[variable] - 1);
    random = state;
    return falsified[Math.min(place, falsifiedCount - 1)];
  }

  private void prefetchVariables(int clause) {
    int first = formula.start(clause);
    int last = formula.end(clause) - 1;
    prefetched += loadVariable(first) + loadVariable((first + last) >>> 1) + loadVariable(last);
  }

  private int loadVariable(int index) {
    int variable = Math.abs(formula.literal(index));
    return lastFlip[variable] + breaks[variable] + occurrences.start(variable);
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

  /** Has no branch on the signs, which are unpredictable. */
  private void splitBySign(int variable) {
    int size = occurrences.size(variable);
    if (size > positive.length) {
      positive = new int[size];
      negative = new int[size];
    }
    int found = 0;
    long loaded = 0;
    for (int i = 0, start = occurrences.start(variable); i < size; i++) {
      int occurrence = occurrences.item(start + i);
      loaded += states[VariableOccurrences.clause(occurrence)];
      positive[i - found] = occurrence;
      negative[found] = ~occurrence;
      found += occurrence >>> 31;
    }
    prefetched += loaded;
    negatives = found;
    positives = size - found;
  }

  /** Counts the variable in the clauses that its value satisfies. */
  private void makeTrue(int variable) {
    int[] clauses = values[variable] ? positive : negative;
    for (int i = 0, count = values[variable] ? positives : negatives; i < count; i++) {
      int clause = clauses[i];
      long state = states[clause];
      if (state < ONE_TRUE) {
        satisfy((int) state);
        states[clause] = ONE_TRUE | variable;
        breaks[variable]++;
      } else {
        breaks[soleVariable(state)]--;
        states[clause] = (state + ONE_TRUE) ^ variable;
      }
    }
  }

  /** Takes it out of the count of the clauses that its other value satisfied. */
  private void makeFalse(int variable) {
    int[] clauses = values[variable] ? negative : positive;
    for (int i = 0, count = values[variable] ? negatives : positives; i < count; i++) {
      int clause = clauses[i];
      long state = (states[clause] - ONE_TRUE) ^ variable;
      if (state < ONE_TRUE) {
        falsify(clause);
        breaks[variable]--;
      } else {
        breaks[soleVariable(state)]++;
        states[clause] = state;
      }
    }
  }

  /** A satisfied clause's variable if it has one true literal, else the unused variable 0. */
  private static int soleVariable(long state) {
    return (int) (state & ((state - 2 * ONE_TRUE) >> 63));
  }

  private void falsify(int clause) {
    states[clause] = falsifiedCount;
    falsified[falsifiedCount++] = clause;
  }

  /** Takes the clause at this place off the falsified ones. */
  private void satisfy(int place) {
    int last = falsified[--falsifiedCount];
    falsified[place] = last;
    states[last] = place;
  }

  /** A number below the bound, from Knuth's linear congruential generator. */
  private int draw(int bound) {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return (int) (((random >>> 32) * bound) >>> 32);
  }
}
