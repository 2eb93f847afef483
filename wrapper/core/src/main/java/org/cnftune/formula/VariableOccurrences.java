package org.cnftune.formula;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.cnftune.arrays.IntLists;
import org.cnftune.parallel.Parallel;

/**
 * Builds, for each variable by its number, the list of the clauses that it occurs in: the shortest
 * first, and then in input order. A negative occurrence is the complement of the clause's index.
 *
 * <p>It is a counting sort of the clauses by size and then of their literals by variable. One
 * thread fills the lists from the front with the first clauses. A second fills them from the back
 * with the last, until the two meet.
 */
public final class VariableOccurrences {
  private final Formula formula;
  private int[] bySize = new int[0];
  private int[] items = new int[0];

  /** By variable, where its list starts. Until the counts are summed, they lie one place later. */
  private final int[] starts;

  /** The clauses that no thread has taken yet. It ends below zero. */
  private final AtomicInteger left;

  private VariableOccurrences(Formula formula) {
    this.formula = formula;
    starts = new int[formula.variables() + 2];
    left = new AtomicInteger(formula.clauses());
  }

  /** The lists, which are the same for any number of threads. */
  public static IntLists of(Formula formula, int threads) {
    int used = Math.min(2, Parallel.worthwhile(threads, formula.clauses()));
    VariableOccurrences lists = new VariableOccurrences(formula);
    Parallel.items(used, 3, lists::prepare);
    Parallel.each(used, lists::fill);
    return new IntLists(formula.variables() + 1, lists.starts, lists.items);
  }

  /** The clause of an occurrence of either sign. */
  public static int clause(int occurrence) {
    return occurrence ^ (occurrence >> 31);
  }

  private void prepare(int item) {
    if (item == 0) {
      sortBySize();
    } else if (item == 1) {
      Parallel.pieces(0, formula.literals(), this::count);
      Parallel.pieces(1, starts.length, (from, to) -> sum(starts, from, to));
    } else {
      items = new int[formula.literals()];
    }
  }

  private void sortBySize() {
    bySize = new int[formula.clauses()];
    int[] longest = {0};
    Parallel.pieces(
        0, bySize.length, (from, to) -> longest[0] = Math.max(longest[0], longest(from, to)));
    int[] places = new int[longest[0] + 2];
    Parallel.pieces(0, bySize.length, (from, to) -> countSizes(places, from, to));
    sum(places, 1, places.length);
    Parallel.pieces(0, bySize.length, (from, to) -> placeBySize(places, from, to));
  }

  private int longest(int from, int to) {
    int longest = 0;
    for (int clause = from; clause < to; clause++) {
      longest = Math.max(longest, formula.size(clause));
    }
    return longest;
  }

  private void countSizes(int[] counts, int from, int to) {
    for (int clause = from; clause < to; clause++) {
      counts[formula.size(clause) + 1]++;
    }
  }

  private void placeBySize(int[] places, int from, int to) {
    for (int clause = from; clause < to; clause++) {
      bySize[places[formula.size(clause)]++] = clause;
    }
  }

  private void count(int from, int to) {
    for (int i = from; i < to; i++) {
      starts[Math.abs(formula.literal(i)) + 1]++;
    }
  }

  private static void sum(int[] counts, int from, int to) {
    for (int i = from; i < to; i++) {
      counts[i] += counts[i - 1];
    }
  }

  /** Thread 0 works forwards and thread 1 backwards. */
  private void fill(int thread) {
    int step = 1 - 2 * thread;
    int[] next = Arrays.copyOfRange(starts, thread, starts.length);
    int place = thread * (bySize.length - 1);
    for (int count = take(); count > 0; count = take()) {
      fill(next, place, count, thread);
      place += step * count;
    }
  }

  private int take() {
    return Math.min(Parallel.PIECE, left.getAndAdd(-Parallel.PIECE));
  }

  private void fill(int[] next, int first, int count, int backwards) {
    int step = 1 - 2 * backwards;
    for (int done = 0; done < count; done++) {
      int clause = bySize[first + step * done];
      int size = formula.size(clause);
      int i = formula.start(clause) + backwards * (size - 1);
      for (; size > 0; size--, i += step) {
        int literal = formula.literal(i);
        int variable = Math.abs(literal);
        items[next[variable] - backwards] = clause ^ (literal >> 31);
        next[variable] += step;
      }
    }
  }
}
