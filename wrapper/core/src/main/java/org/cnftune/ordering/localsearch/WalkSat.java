package org.cnftune.ordering.localsearch;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.VariableOccurrences;

/**
 * A short local search for an assignment that falsifies few clauses: WalkSAT with a brief tabu
 * (McAllester, Selman and Kautz), from the majority signs. A solver that tries one value first then
 * starts at that assignment. Its work is counted, not timed, so every machine agrees.
 *
 * <p>On a large formula a flip mostly waits for memory. So it loads its data in three rounds, each
 * together with data of the next flip. The prefetching changes no result.
 */
public final class WalkSat {
  /** The search stops after this many visits to a clause or a literal, whatever the size. */
  private static final int MOST_VISITS = 16_000_000;

  private static final int NOISE_ONE_IN = 100;

  /** A formula with fewer literals stays in the processor's caches. */
  private static final int LARGE = 1 << 16;

  private final Formula formula;
  private final boolean large;
  private final IntLists occurrences;
  private final ClauseStates states;

  /** Two numbers by variable, in one cache line: see {@link #start} and {@link #breaks}. */
  private final int[] variables;

  private long random = 0x9e3779b97f4a7c15L;
  private long visits;
  private int lastFlipped;
  private int flippedBefore;

  /** Java has no prefetch instruction. This sum keeps the compiler from dropping early loads. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  /** The clauses in which a flip makes a literal true, and those in which it makes one false. */
  private int[] madeTrue = new int[0];

  private int[] madeFalse = new int[0];

  /** The variables that then break one clause more, and the complements of those with one less. */
  private int[] changed = new int[0];

  private WalkSat(Formula formula, IntLists occurrences, ClauseStates states) {
    this.formula = formula;
    this.occurrences = occurrences;
    this.states = states;
    large = formula.literals() >= LARGE;
    variables = new int[2 * (formula.variables() + 2)];
    Parallel.pieces(0, formula.variables() + 2, this::copyStarts);
    Parallel.pieces(0, formula.clauses(), this::countBreaks);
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

  private void copyStarts(int from, int to) {
    for (int variable = from; variable < to; variable++) {
      variables[2 * variable] = occurrences.start(variable);
    }
  }

  private void countBreaks(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      variables[2 * states.soleVariable(clause) + 1]++;
    }
  }

  private void improve(boolean[] best) {
    int fewest = states.falsifiedCount();
    int[] literalsSinceBest = new int[64];
    int flips = 0;
    while (states.falsifiedCount() > 0 && visits < MOST_VISITS) {
      if (flips == literalsSinceBest.length) {
        literalsSinceBest = Arrays.copyOf(literalsSinceBest, 2 * flips);
      }
      int literal = pick(states.falsified(draw(states.falsifiedCount())));
      flip(literal);
      literalsSinceBest[flips++] = literal;
      if (states.falsifiedCount() < fewest) {
        fewest = states.falsifiedCount();
        for (int i = 0; i < flips; i++) {
          best[Math.abs(literalsSinceBest[i])] = literalsSinceBest[i] > 0;
        }
        flips = 0;
      }
    }
  }

  /** The literal whose variable breaks the fewest clauses. The last 0 to 2 flips are tabu. */
  private int pick(int clause) {
    int tenure = draw(3);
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
      if (breaks(variable) < fewest) {
        best = literal;
        fewest = breaks(variable);
        ties = 1;
      } else if (breaks(variable) == fewest && draw(++ties) == 0) {
        best = literal;
      }
    }
    visits += formula.size(clause);
    boolean noise = best == 0 || (fewest > 0 && draw(NOISE_ONE_IN) == 0);
    return noise ? formula.literal(formula.start(clause) + draw(formula.size(clause))) : best;
  }

  /** Makes a false literal true. */
  private void flip(int literal) {
    int variable = Math.abs(literal);
    int start = start(variable);
    int end = start(variable + 1);
    flippedBefore = lastFlipped;
    lastFlipped = variable;
    visits += end - start;

    int falses = large ? splitWhileLoading(literal, start, end) : splitBySign(literal, start, end);
    int changes = updateStates(variable, end - start - falses, falses);
    if (large && states.falsifiedCount() > 0) {
      prefetch(loadNextVariables() + loadLaterPlaces());
    }
    for (int i = 0; i < changes; i++) {
      int sign = changed[i] >> 31;
      variables[2 * (changed[i] ^ sign) + 1] += sign | 1;
    }
  }

  /** As {@link #splitBySign}, and loads the clauses' states and the next clause's literals. */
  private int splitWhileLoading(int literal, int start, int end) {
    // The next clause is at this place if the flip satisfies one clause, or before it if two.
    int count = states.falsifiedCount();
    int place = Math.min(count - 1, below(count + breaks(Math.abs(literal)) - 1, next(random)));
    int likely = formula.start(states.falsified(place));
    int possible = formula.start(states.falsified(Math.max(0, place - 1)));
    prefetch(likely + possible + occurrences.item(start) + occurrences.item(end - 1));
    int falses = splitBySign(literal, start, end);
    prefetch(formula.literal(likely) + formula.literal(possible) + loadStates(start, end));
    return falses;
  }

  /** Returns how many literals become false. It has no branch on the unpredictable signs. */
  private int splitBySign(int literal, int start, int end) {
    int sign = literal >> 31;
    int size = end - start;
    if (size > changed.length) {
      madeTrue = new int[size];
      madeFalse = new int[size];
      changed = new int[size];
    }
    int falses = 0;
    for (int i = 0; i < size; i++) {
      int occurrence = occurrences.item(start + i) ^ sign;
      madeTrue[i - falses] = occurrence;
      madeFalse[falses] = ~occurrence;
      falses += occurrence >>> 31;
    }
    return falses;
  }

  /** Updates the variable's own breaks too. Returns how many others it put in {@link #changed}. */
  private int updateStates(int variable, int trues, int falses) {
    int before = states.falsifiedCount();
    int changes = 0;
    for (int i = 0; i < trues; i++) {
      int sole = states.addTrue(madeTrue[i], variable);
      changed[changes] = ~sole;
      changes += -sole >>> 31;
    }
    for (int i = 0; i < falses; i++) {
      int sole = states.removeTrue(madeFalse[i], variable);
      changed[changes] = sole;
      changes += -sole >>> 31;
    }
    variables[2 * variable + 1] += before - states.falsifiedCount();
    return changes;
  }

  private long loadStates(int start, int end) {
    long sum = 0;
    for (int i = start; i < end; i++) {
      sum += states.state(VariableOccurrences.clause(occurrences.item(i)));
    }
    return sum;
  }

  private int loadNextVariables() {
    int clause = states.falsified(below(states.falsifiedCount(), next(random)));
    int first = formula.start(clause);
    int last = formula.end(clause) - 1;
    return breaksAt(first) + breaksAt((first + last) >>> 1) + breaksAt(last);
  }

  /** The clause after the next is mostly drawn with the third, fourth or fifth number from now. */
  private int loadLaterPlaces() {
    long third = next(next(next(random)));
    int count = states.falsifiedCount();
    return states.falsified(below(count, third))
        + states.falsified(below(count, next(third)))
        + states.falsified(below(count, next(next(third))));
  }

  /** The fence costs no instruction, and keeps the compiler from moving the loads down. */
  private void prefetch(long loaded) {
    prefetched += loaded;
    VarHandle.acquireFence();
  }

  /** Where a variable's occurrences start. */
  private int start(int variable) {
    return variables[2 * variable];
  }

  /** The number of clauses that only this variable satisfies. */
  private int breaks(int variable) {
    return variables[2 * variable + 1];
  }

  private int breaksAt(int index) {
    return breaks(Math.abs(formula.literal(index)));
  }

  private int draw(int bound) {
    random = next(random);
    return below(bound, random);
  }

  /** Knuth's linear congruential generator. */
  private static long next(long random) {
    return random * 6364136223846793005L + 1442695040888963407L;
  }

  private static int below(int bound, long random) {
    return (int) (((random >>> 32) * bound) >>> 32);
  }
}
