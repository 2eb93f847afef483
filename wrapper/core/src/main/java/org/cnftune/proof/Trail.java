package org.cnftune.proof;

import java.util.Arrays;

/** The true literals in the order of their assignment, with their reasons. */
final class Trail {
  static final byte TRUE = 1;
  static final byte FALSE = -1;

  /** By literal; 0 if it is unassigned. */
  byte[] values = new byte[0];

  private int[] literals = new int[0];
  private int[] reasons = new int[0];
  private int[] positions = new int[0];
  private int size;

  /** Makes room for the variables up to this one. */
  void reserve(int variable) {
    if (variable >= reasons.length) {
      values = Arrays.copyOf(values, IntList.grownLength(2L * variable + 2));
      literals = Arrays.copyOf(literals, values.length / 2);
      reasons = Arrays.copyOf(reasons, values.length / 2);
      positions = Arrays.copyOf(positions, values.length / 2);
    }
  }

  /** An assumption has the reason {@code NONE}. */
  void assign(int literal, int reason) {
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    reasons[literal >> 1] = reason;
    positions[literal >> 1] = size;
    literals[size++] = literal;
  }

  void shrink(int newSize) {
    for (int i = newSize; i < size; i++) {
      values[literals[i]] = 0;
      values[literals[i] ^ 1] = 0;
    }
    size = newSize;
  }

  int size() {
    return size;
  }

  int literal(int position) {
    return literals[position];
  }

  /** Of an assigned literal or its negation, as is the next. */
  int reason(int literal) {
    return reasons[literal >> 1];
  }

  int position(int literal) {
    return positions[literal >> 1];
  }
}
