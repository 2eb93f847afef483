package org.cnftune.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A formula as it is to be written: a {@link Formula}, or one seen through an ordering. */
public interface Clauses {
  /** The weight of a clause that must hold. */
  long HARD = -1;

  /** The number of variables, which are numbered from 1. Some may occur in no clause. */
  int variables();

  /** The number of clauses, which are numbered from 0. */
  int clauses();

  /** The number of literals in a clause. */
  int size(int clause);

  /** The comment lines, each with its leading {@code c}, one character per byte of the file. */
  List<String> comments();

  /** How many of the comments stand before the header. */
  default int leadingComments() {
    return 0;
  }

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

  /** How a MaxSAT formula is written; nothing for plain CNF. */
  default Optional<WcnfHeader> wcnf() {
    return Optional.empty();
  }

  /** Whether it is a SAT or a MaxSAT formula. */
  default FormulaKind kind() {
    return wcnf().isPresent() ? FormulaKind.WCNF : FormulaKind.CNF;
  }

  /** What falsifying a clause costs, from 0, or {@link #HARD}. In plain CNF all are hard. */
  default long weight(int clause) {
    return HARD;
  }

  /**
   * As {@link #weight}, but a hard clause whose weight in its file exceeded TOP is below {@link
   * #HARD} by as much.
   */
  default long statedWeight(int clause) {
    return weight(clause);
  }
}
