package org.cnftune.ordering.localsearch;

import java.lang.invoke.VarHandle;
import org.cnftune.arrays.IntLists;
import org.cnftune.formula.Formula;
import org.cnftune.formula.VariableOccurrences;
import org.cnftune.parallel.Parallel;

/**
 * Flips variables, and keeps the {@link ClauseStates} and the break counts up to date. On a large
 * formula a flip mostly waits for memory, so it loads its data in three rounds, each together with
 * data of the next flip.
 */
final class Flips {
  private final Formula formula;
  private final IntLists occurrences;
  private final ClauseStates states;
  private final Draws draws;

  /** Two numbers by variable, in one cache line: see {@link #start} and {@link #breaks}. */
  private final int[] variables;

  /** Java has no prefetch instruction. This sum keeps the compiler from dropping early loads. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  /** The clauses in which a flip makes a literal true, and those in which it makes one false. */
  private int[] madeTrue = new int[0];

  private int[] madeFalse = new int[0];

  /** The variables that then break one clause more, and the complements of those with one less. */
  private int[] changed = new int[0];

  Flips(Formula formula, IntLists occurrences, ClauseStates states, Draws draws) {
    this.formula = formula;
    this.occurrences = occurrences;
    this.states = states;
    this.draws = draws;
    variables = new int[2 * (formula.variables() + 2)];
    Parallel.pieces(0, formula.variables() + 2, this::copyStarts);
    Parallel.pieces(0, formula.clauses(), this::countBreaks);
  }

  /** The number of clauses that only this variable satisfies. */
  int breaks(int variable) {
    return variables[2 * variable + 1];
  }

  /** Makes a false literal true, and returns how often its variable occurs. */
  int flip(int literal) {
    int variable = Math.abs(literal);
    int start = start(variable);
    int end = start(variable + 1);
    int falses = splitWhileLoading(literal, start, end);
    int changes = updateStates(variable, end - start - falses, falses);
    if (states.falsifiedCount() > 0) {
      prefetch(loadNextVariables() + loadLaterPlaces());
    }
    for (int i = 0; i < changes; i++) {
      int sign = changed[i] >> 31;
      variables[2 * (changed[i] ^ sign) + 1] += sign | 1;
    }
    return end - start;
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

  /** As {@link #splitBySign}, and loads the clauses' states and the next clause's literals. */
  private int splitWhileLoading(int literal, int start, int end) {
    // The next clause is at this place if the flip satisfies one clause, or before it if two.
    int count = states.falsifiedCount();
    int place = Math.min(count - 1, draws.peek(0, count + breaks(Math.abs(literal)) - 1));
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
    int clause = states.falsified(draws.peek(0, states.falsifiedCount()));
    int first = formula.start(clause);
    int last = formula.end(clause) - 1;
    return breaksAt(first) + breaksAt((first + last) >>> 1) + breaksAt(last);
  }

  /** The clause after the next is mostly drawn with the third, fourth or fifth number from now. */
  private int loadLaterPlaces() {
    int count = states.falsifiedCount();
    return states.falsified(draws.peek(2, count))
        + states.falsified(draws.peek(3, count))
        + states.falsified(draws.peek(4, count));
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

  private int breaksAt(int index) {
    return breaks(Math.abs(formula.literal(index)));
  }
}
