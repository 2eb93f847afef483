package org.cnftune.proof;

/** For each clause or unit, the first and the last check that uses it, and their number. */
public final class Uses {
  private static final int FIRST = 0;
  private static final int LAST = 1;
  private static final int COUNT = 2;
  private static final int FIELDS = 3;

  private final int[] fields;

  /** Starts with no use of any of {@code size} items. */
  public Uses(int size) {
    fields = new int[IntList.length((long) FIELDS * size)];
  }

  /** Records a use by a check. Checks come in falling order, and each counts once. */
  void add(int item, int check) {
    if (first(item) != check) {
      add(item, check, check, 1);
    }
  }

  void add(int item, int first, int last, int count) {
    int at = FIELDS * item;
    boolean unused = fields[at + COUNT] == 0;
    fields[at + FIRST] = unused ? first : Math.min(fields[at + FIRST], first);
    fields[at + LAST] = Math.max(fields[at + LAST], last);
    fields[at + COUNT] += count;
  }

  /** The first check that uses an item, or -1. */
  public int first(int item) {
    return count(item) == 0 ? -1 : fields[FIELDS * item + FIRST];
  }

  /** The last check that uses an item, or -1. */
  public int last(int item) {
    return count(item) == 0 ? -1 : fields[FIELDS * item + LAST];
  }

  /** How often an item is used. */
  public int count(int item) {
    return fields[FIELDS * item + COUNT];
  }
}
