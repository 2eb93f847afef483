package org.cnftune.features;

import java.util.Arrays;

/** Numbered lists of numbers in one flat array: clauses, occurrence lists or adjacency lists. */
final class Lists {
  private final int count;
  private final int[] starts;
  private final int[] items;

  /** List {@code i} is {@code items} from {@code starts[i]} up to {@code starts[i + 1]}. */
  Lists(int count, int[] starts, int[] items) {
    this.count = count;
    this.starts = starts;
    this.items = items;
  }

  int count() {
    return count;
  }

  /** The number of items in all lists together. */
  int total() {
    return starts[count];
  }

  int start(int list) {
    return starts[list];
  }

  int end(int list) {
    return starts[list + 1];
  }

  int size(int list) {
    return starts[list + 1] - starts[list];
  }

  int item(int index) {
    return items[index];
  }

  /** Whether a sorted list holds an item. */
  boolean holds(int list, int item) {
    return Arrays.binarySearch(items, starts[list], starts[list + 1], item) >= 0;
  }

  /** For each number below {@code range}, the lists that hold it, in rising order. */
  Lists transposed(int range) {
    int[] ends = new int[range + 1];
    for (int i = 0, total = total(); i < total; i++) {
      ends[items[i]]++;
    }
    for (int item = 0; item < range; item++) {
      ends[item + 1] += ends[item];
    }
    int[] holders = new int[total()];
    for (int list = count - 1; list >= 0; list--) {
      for (int i = starts[list], end = starts[list + 1]; i < end; i++) {
        holders[--ends[items[i]]] = list;
      }
    }
    return new Lists(range, ends, holders);
  }

  /** Lists 0 and 1 as one list, 2 and 3 as the next, and so on. */
  Lists joinedInPairs() {
    int[] joined = new int[count / 2 + 1];
    for (int pair = 0; pair < joined.length; pair++) {
      joined[pair] = starts[2 * pair];
    }
    return new Lists(count / 2, joined, items);
  }

  /** Collects lists item by item. */
  static final class Builder {
    private int[] starts;
    private int[] items;
    private int count;
    private int size;

    Builder() {
      this(16, 16);
    }

    Builder(int expectedLists, int expectedItems) {
      starts = new int[expectedLists + 1];
      items = new int[expectedItems];
    }

    void add(int item) {
      if (size == items.length) {
        items = grown(items);
      }
      items[size++] = item;
    }

    /** Ends the list under way. */
    void close() {
      if (++count == starts.length) {
        starts = grown(starts);
      }
      starts[count] = size;
    }

    /** Forgets the list under way. */
    void discard() {
      size = starts[count];
    }

    Lists build() {
      return new Lists(count, starts, items);
    }

    private static int[] grown(int[] array) {
      return Arrays.copyOf(array, (int) Math.min(Integer.MAX_VALUE - 8, 16 + 2L * array.length));
    }
  }
}
