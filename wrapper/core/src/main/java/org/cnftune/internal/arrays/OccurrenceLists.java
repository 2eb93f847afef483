package org.cnftune.internal.arrays;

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

  /** Numbers the DIMACS literals 1, -1, 2, -2 and so on from 0. */
  public static int index(int literal) {
    return 2 * (Math.abs(literal) - 1) + (literal >>> 31);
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
