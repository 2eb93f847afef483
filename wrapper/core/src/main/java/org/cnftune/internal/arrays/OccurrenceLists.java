package org.cnftune.internal.arrays;

import org.cnftune.formula.Formula;

/** Builds occurrence lists with a counting sort: count every item, then add every occurrence. */
public final class OccurrenceLists {
  private final int range;

  /** Counts lie two places after their item. Summing and then filling leaves each list's start. */
  private final int[] starts;

  private final int[] holders;

  private OccurrenceLists(int range, int occurrences) {
    this.range = range;
    starts = new int[range + 2];
    holders = new int[occurrences];
  }

  /** For each number below {@code range}, the lists that hold it, in rising order. */
  public static IntLists of(IntLists lists, int range) {
    OccurrenceLists occurrences = new OccurrenceLists(range, lists.total());
    for (int i = 0, total = lists.total(); i < total; i++) {
      occurrences.count(lists.item(i));
    }
    occurrences.sumCounts();
    for (int list = 0; list < lists.count(); list++) {
      for (int i = lists.start(list), end = lists.end(list); i < end; i++) {
        occurrences.add(lists.item(i), list);
      }
    }
    return occurrences.lists();
  }

  /** For each variable, by its number, the clauses that it occurs in, shortest first. */
  public static IntLists byVariable(Formula formula) {
    return shortestFirst(formula, formula.variables() + 1, false);
  }

  /** For each literal, by its {@link #index}, the clauses that it occurs in, shortest first. */
  public static IntLists byLiteral(Formula formula) {
    return shortestFirst(formula, 2 * formula.variables(), true);
  }

  /** Numbers the DIMACS literals 1, -1, 2, -2 and so on from 0. */
  public static int index(int literal) {
    return 2 * (Math.abs(literal) - 1) + (literal >>> 31);
  }

  private static IntLists shortestFirst(Formula formula, int range, boolean signed) {
    OccurrenceLists occurrences = new OccurrenceLists(range, formula.literals());
    for (int i = 0; i < formula.literals(); i++) {
      occurrences.count(item(formula.literal(i), signed));
    }
    occurrences.sumCounts();
    for (int clause : clausesBySize(formula)) {
      for (int i = formula.start(clause); i < formula.end(clause); i++) {
        occurrences.add(item(formula.literal(i), signed), clause);
      }
    }
    return occurrences.lists();
  }

  private static int item(int literal, boolean signed) {
    return signed ? index(literal) : Math.abs(literal);
  }

  private static int[] clausesBySize(Formula formula) {
    int longest = 0;
    for (int clause = 0; clause < formula.clauses(); clause++) {
      longest = Math.max(longest, formula.size(clause));
    }
    OccurrenceLists sizes = new OccurrenceLists(longest + 1, formula.clauses());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      sizes.count(formula.size(clause));
    }
    sizes.sumCounts();
    for (int clause = 0; clause < formula.clauses(); clause++) {
      sizes.add(formula.size(clause), clause);
    }
    return sizes.holders;
  }

  private void count(int item) {
    starts[item + 2]++;
  }

  private void sumCounts() {
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
  }

  private void add(int item, int holder) {
    holders[starts[item + 1]++] = holder;
  }

  private IntLists lists() {
    return new IntLists(range, starts, holders);
  }
}
