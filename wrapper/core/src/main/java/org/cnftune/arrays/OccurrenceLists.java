package org.cnftune.arrays;

import java.util.Arrays;

/**
 * Builds occurrence lists with a counting sort: {@link #count} every occurrence, {@link
 * #sumCounts}, then {@link #add} every occurrence.
 */
public final class OccurrenceLists {
  private final int range;

  /** Counts lie two places after their item. Summing and then filling leaves each list's start. */
  private final int[] starts;

  private int[] holders = new int[0];

  /** Lists for the numbers below {@code range}. */
  public OccurrenceLists(int range) {
    this.range = range;
    starts = new int[range + 2];
  }

  /** For each number below {@code range}, the lists that hold it, in rising order. */
  public static IntLists of(IntLists lists, int range) {
    OccurrenceLists occurrences = new OccurrenceLists(range);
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

  public void count(int item) {
    starts[item + 2]++;
  }

  public void sumCounts() {
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    holders = new int[starts[starts.length - 1]];
  }

  public void add(int item, int holder) {
    holders[starts[item + 1]++] = holder;
  }

  /** The lists, each in the order of adding. */
  public IntLists lists() {
    return new IntLists(range, starts, holders);
  }

  /** The lists, each sorted and without repeats. */
  public IntLists sortedSets() {
    for (int item = 0, from = 0; item < range; item++) {
      int to = starts[item + 1];
      starts[item + 1] = moveAsSet(from, to, starts[item]);
      from = to;
    }
    return lists();
  }

  /** Moves a range down to a place, sorted and without repeats, and returns its new end. */
  private int moveAsSet(int from, int to, int place) {
    if (to - from > 1) {
      Arrays.sort(holders, from, to);
    }
    int end = place;
    for (int i = from, last = -1; i < to; i++) {
      if (holders[i] != last) {
        last = holders[i];
        holders[end++] = last;
      }
    }
    return end;
  }
}
