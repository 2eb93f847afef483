package org.cnftune.internal.arrays;

import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;

/**
 * Builds, for each variable by its number, the list of the clauses that it occurs in: the shortest
 * first, and then in input order. A negative occurrence is the complement of the clause's index.
 *
 * <p>It is a counting sort of the clauses by size and then of their literals by variable. Each
 * thread takes a part of the sorted clauses and fills its own stretch of every list.
 */
public final class VariableOccurrences {
  /** Each part needs a counter for every variable. */
  private static final int MOST_PARTS = 4;

  private final Formula formula;
  private final int[] bySize;

  /** Where each part starts in {@link #bySize}. */
  private final int[] bounds;

  /** By part and variable: its count at first, and then where its next occurrence goes. */
  private final int[][] next;

  private int[] items = new int[0];

  private VariableOccurrences(Formula formula, int parts) {
    this.formula = formula;
    bySize = new int[formula.clauses()];
    bounds = new int[parts + 1];
    next = new int[parts][formula.variables() + 1];
  }

  /** The lists, which are the same for any number of threads. */
  public static IntLists of(Formula formula, int threads) {
    int parts = Math.min(MOST_PARTS, Parallel.worthwhile(threads, formula.clauses()));
    return new VariableOccurrences(formula, parts).build();
  }

  /** The clause of an occurrence of either sign. */
  public static int clause(int occurrence) {
    return occurrence ^ (occurrence >> 31);
  }

  private IntLists build() {
    int parts = next.length;
    Parallel.items(parts, 2, this::prepare);
    Parallel.each(parts, part -> inPieces(part, (from, to) -> count(next[part], from, to)));
    int[] starts = new int[formula.variables() + 2];
    Parallel.pieces(0, formula.variables() + 1, (from, to) -> layOut(starts, from, to));
    Parallel.each(parts, part -> inPieces(part, (from, to) -> fill(next[part], from, to)));
    return new IntLists(formula.variables() + 1, starts, items);
  }

  private void prepare(int item) {
    if (item == 0) {
      sortBySize();
    } else {
      items = new int[formula.literals()];
    }
  }

  private void sortBySize() {
    int[] longest = {0};
    Parallel.pieces(
        0, bySize.length, (from, to) -> longest[0] = Math.max(longest[0], longest(from, to)));
    int[] places = new int[longest[0] + 1];
    Parallel.pieces(0, bySize.length, (from, to) -> countSizes(places, from, to));
    shareOut(places);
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
      counts[formula.size(clause)]++;
    }
  }

  /** Turns the sizes' counts into their places, and gives each part about as many literals. */
  private void shareOut(int[] counts) {
    long literals = 0;
    int parts = next.length;
    for (int size = 0, place = 0; size < counts.length; size++) {
      int count = counts[size];
      for (int part = 1; part < parts && size > 0; part++) {
        long lacking = (long) formula.literals() * part / parts - literals;
        if (lacking >= 0) {
          bounds[part] = place + (int) Math.min(count, lacking / size);
        }
      }
      counts[size] = place;
      place += count;
      literals += (long) size * count;
    }
    bounds[parts] = bySize.length;
  }

  private void placeBySize(int[] places, int from, int to) {
    for (int clause = from; clause < to; clause++) {
      bySize[places[formula.size(clause)]++] = clause;
    }
  }

  private void inPieces(int part, Parallel.Range work) {
    Parallel.pieces(bounds[part], bounds[part + 1], work);
  }

  private void count(int[] counts, int from, int to) {
    for (int place = from; place < to; place++) {
      int clause = bySize[place];
      for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
        counts[Math.abs(formula.literal(i))]++;
      }
    }
  }

  private void layOut(int[] starts, int from, int to) {
    for (int variable = from; variable < to; variable++) {
      int place = starts[variable];
      for (int[] ofPart : next) {
        int count = ofPart[variable];
        ofPart[variable] = place;
        place += count;
      }
      starts[variable + 1] = place;
    }
  }

  private void fill(int[] places, int from, int to) {
    for (int place = from; place < to; place++) {
      int clause = bySize[place];
      for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
        int literal = formula.literal(i);
        items[places[Math.abs(literal)]++] = clause ^ (literal >> 31);
      }
    }
  }
}
