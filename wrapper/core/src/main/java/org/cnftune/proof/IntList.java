package org.cnftune.proof;

import java.util.Arrays;

/** A growing list of numbers. */
final class IntList {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  private int[] values = new int[4];
  private int size;

  /** The length to which an array grows that must hold {@code needed} elements. */
  static int grownLength(long needed) {
    return (int) Math.min(LONGEST_ARRAY, length(needed) + needed / 2);
  }

  /** The length of an array, if Java allows it. */
  static int length(long needed) {
    if (needed > LONGEST_ARRAY) {
      throw new CheckStopped(
          "the proof is too large: its clauses need over 8 GB, which is the checker's limit");
    }
    return (int) needed;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grownLength(size + 1L));
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int removeLast() {
    return values[--size];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }
}
