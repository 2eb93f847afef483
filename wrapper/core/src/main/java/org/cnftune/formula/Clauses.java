package org.cnftune.formula;

import java.util.Arrays;
import java.util.List;

/** A formula as it is to be written: a {@link Formula}, or one seen through an ordering. */
public interface Clauses {
  /** The number of variables, which are numbered from 1. Some may occur in no clause. */
  int variables();

  /** The number of clauses, which are numbered from 0. */
  int clauses();

  /** The number of literals in a clause. */
  int size(int clause);

  /** The comment lines, each with its leading {@code c}, one character per byte of the file. */
  List<String> comments();

  /**
   * Copies the clauses {@code from} up to but excluding {@code to} to the start of {@code target},
   * each followed by 0.
   *
   * @return how many numbers were written
   */
  int copy(int from, int to, int[] target);

  /** The literals of a clause. */
  default int[] clause(int clause) {
    int[] terminated = new int[size(clause) + 1];
    copy(clause, clause + 1, terminated);
    return Arrays.copyOf(terminated, terminated.length - 1);
  }
}
