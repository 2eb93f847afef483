package org.cnftune.proof;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The clause that was read last, without repeated literals and in the checker's numbering. New
 * variables get the next free numbers, so that a huge one costs no memory.
 */
final class LiteralSet {
  final IntList literals = new IntList();

  private final int unchanged;
  private final Map<Integer, Integer> renumbered = new HashMap<>();
  private final IntList originalNumbers = new IntList();
  private boolean[] present;
  private boolean tautology;

  /** The variables up to {@code unchanged} keep their numbers. */
  LiteralSet(int unchanged) {
    this.unchanged = unchanged;
    present = new boolean[IntList.grownLength(2L * unchanged + 2)];
  }

  void clear() {
    while (literals.size() > 0) {
      present[literals.removeLast()] = false;
    }
    tautology = false;
  }

  void add(int dimacs) {
    int variable = Math.abs(dimacs);
    int literal = 2 * (variable <= unchanged ? variable : renumber(variable)) + (dimacs >>> 31);
    if (!present[literal]) {
      present[literal] = true;
      tautology |= present[literal ^ 1];
      literals.add(literal);
    }
  }

  private int renumber(int variable) {
    Integer known = renumbered.get(variable);
    if (known != null) {
      return known;
    }
    originalNumbers.add(variable);
    renumbered.put(variable, variables());
    if (2L * variables() + 2 > present.length) {
      present = Arrays.copyOf(present, IntList.grownLength(2L * variables() + 2));
    }
    return variables();
  }

  /** A literal as the formula or the proof wrote it. */
  int dimacs(int literal) {
    int variable = literal >> 1;
    int original = variable <= unchanged ? variable : originalNumbers.get(variable - unchanged - 1);
    return (literal & 1) == 0 ? original : -original;
  }

  /** The highest variable so far. */
  int variables() {
    return unchanged + originalNumbers.size();
  }

  boolean contains(int literal) {
    return present[literal];
  }

  boolean isTautology() {
    return tautology;
  }
}
