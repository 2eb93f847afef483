package org.cnftune.arrays;

import java.util.Arrays;

/** Numbered lists of numbers in one flat array: clauses, occurrence lists or adjacency lists. */
public final class IntLists {
  private final int count;
  private final int[] starts;
  private final int[] items;

  /** List {@code i} is {@code items} from {@code starts[i]} up to {@code starts[i + 1]}. */
  public IntLists(int count, int[] starts, int[] items) {
    this.count = count;
    this.starts = starts;
    this.items = items;
  }

  public int count() {
    return count;
  }

  /** The number of items in all lists together. */
  public int total() {
    return starts[count];
  }

  public int start(int list) {
    return starts[list];
  }

  public int end(int list) {
    return starts[list + 1];
  }

  public int size(int list) {
    return starts[list + 1] - starts[list];
  }

  public int item(int index) {
    return items[index];
  }

  /** Whether a sorted list holds an item. */
  public boolean holds(int list, int item) {
    return Arrays.binarySearch(items, starts[list], starts[list + 1], item) >= 0;
  }

  /** Lists 0 and 1 as one list, 2 and 3 as the next, and so on. */
  public IntLists joinedInPairs() {
    int[] joined = new int[count / 2 + 1];
    for (int pair = 0; pair < joined.length; pair++) {
      joined[pair] = starts[2 * pair];
    }
    return new IntLists(count / 2, joined, items);
  }

  /** Collects lists item by item. */
  public static final class Builder {
    private int[] starts;
    private int[] items;
    private int count;
    private int size;

    public Builder() {
      this(16, 16);
    }

    public Builder(int expectedLists, int expectedItems) {
      starts = new int[expectedLists + 1];
      items = new int[expectedItems];
    }

    public void add(int item) {
      if (size == items.length) {
        items = grown(items);
      }
      items[size++] = item;
    }

    /** Ends the list under way. */
    public void close() {
      if (++count == starts.length) {
        starts = grown(starts);
      }
      starts[count] = size;
    }

    /** Forgets the list under way. */
    public void discard() {
      size = starts[count];
    }

    public IntLists build() {
      return new IntLists(count, starts, items);
    }

    private static int[] grown(int[] array) {
      return Arrays.copyOf(array, (int) Math.min(Integer.MAX_VALUE - 8, 16 + 2L * array.length));
    }
  }
}
