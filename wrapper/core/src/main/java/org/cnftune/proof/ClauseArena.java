package org.cnftune.proof;

import java.util.Arrays;

/**
 * The formula's clauses and the proof's lemmas in one array, in the order of their addition. A
 * clause is known by the index of its first literal, and has a header before that. Variable v has
 * the literals 2v and 2v + 1.
 */
final class ClauseArena {
  static final int NONE = 0;

  /** The proof has deleted the clause at the current step. */
  static final int DELETED = 1;

  /** The trimmed proof uses the clause. */
  static final int CORE = 2;

  /** A tautology, or true at the top level since its addition. It can never propagate. */
  static final int SATISFIED = 4;

  /**
   * A longer clause has one more word after its literals, where the last search for a watch ended.
   */
  static final int LONG = 64;

  private static final int FLAG_BITS = 3;
  private static final int SIZE_AND_FLAGS = -1;
  private static final int NUMBER = -2;
  private static final int LINK = -3;
  private static final int HEADER = 3;

  /** Propagation reads and permutes the literals in place. */
  int[] words;

  private int used;
  private int count;

  ClauseArena(long clauses, long literals) {
    words = new int[IntList.grownLength(HEADER * clauses + literals + 16)];
  }

  /** Adds a clause with the next number. */
  int add(IntList literals) {
    int size = literals.size();
    long needed = (long) used + HEADER + size + 1;
    if (needed > words.length) {
      words = Arrays.copyOf(words, IntList.grownLength(needed));
    }
    if (size >>> (Integer.SIZE - FLAG_BITS) != 0) {
      throw new CheckStopped("a clause of " + size + " literals is too long for the checker");
    }
    int clause = used + HEADER;
    words[clause + SIZE_AND_FLAGS] = size << FLAG_BITS;
    words[clause + NUMBER] = count++;
    for (int i = 0; i < size; i++) {
      words[clause + i] = literals.get(i);
    }
    used = after(clause) - HEADER;
    return clause;
  }

  int count() {
    return count;
  }

  /** The clause with the number 0. */
  int first() {
    return HEADER;
  }

  /** The clause with the next number. */
  int after(int clause) {
    return clause + size(clause) + (size(clause) > LONG ? 1 : 0) + HEADER;
  }

  int size(int clause) {
    return words[clause + SIZE_AND_FLAGS] >>> FLAG_BITS;
  }

  int literal(int clause, int index) {
    return words[clause + index];
  }

  /** Counts from 0 through the formula's clauses and then the lemmas. */
  int number(int clause) {
    return words[clause + NUMBER];
  }

  boolean hasAny(int clause, int flags) {
    return (words[clause + SIZE_AND_FLAGS] & flags) != 0;
  }

  void set(int clause, int flag) {
    words[clause + SIZE_AND_FLAGS] |= flag;
  }

  void clear(int clause, int flag) {
    words[clause + SIZE_AND_FLAGS] &= ~flag;
  }

  /** The next clause in a list, such as a bucket of the {@link ClauseTable}. */
  int link(int clause) {
    return words[clause + LINK];
  }

  void setLink(int clause, int next) {
    words[clause + LINK] = next;
  }
}
