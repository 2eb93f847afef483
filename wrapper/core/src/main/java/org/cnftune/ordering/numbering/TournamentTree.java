package org.cnftune.ordering.numbering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A priority queue of variables: the highest priority first, then the lowest number. Each node
 * holds the highest priority below it. Most of the work is raising priorities. Unlike in a heap,
 * that takes one branch that depends on the data, and its outcome is nearly always the same.
 */
final class TournamentTree {
  private static final int CHILD_BITS = 4;
  private static final int CHILDREN = 1 << CHILD_BITS;

  /** Raising leaves it as it is, and it is lower than the bits of any priority. */
  private static final long ABSENT = Double.doubleToRawLongBits(Double.NEGATIVE_INFINITY);

  /** From the variables up to the root: the bits of priorities, which order as they do. */
  private final long[][] levels;

  // The lowest three levels, which every tree has.
  private final long[] leaves;
  private final long[] parents;
  private final long[] grandparents;

  /** Starts with every variable from 1, at a priority that is not negative. */
  TournamentTree(double[] priorities) {
    long[] level = absent(priorities.length);
    for (int variable = 1; variable < priorities.length; variable++) {
      level[variable] = Double.doubleToRawLongBits(priorities[variable]);
    }
    List<long[]> all = new ArrayList<>(List.of(level));
    while (level.length > CHILDREN || all.size() < 3) {
      long[] above = absent(level.length / CHILDREN);
      for (int parent = 0; parent < level.length / CHILDREN; parent++) {
        above[parent] = highest(level, parent);
      }
      all.add(above);
      level = above;
    }
    levels = all.toArray(new long[0][]);
    leaves = levels[0];
    parents = levels[1];
    grandparents = levels[2];
  }

  /** Adds a positive amount to a variable's priority. One that was popped stays out. */
  void raise(int variable, double amount) {
    long key = Double.doubleToRawLongBits(Double.longBitsToDouble(leaves[variable]) + amount);
    leaves[variable] = key;
    int node = variable >> CHILD_BITS;
    parents[node] = higher(parents[node], key);
    node >>= CHILD_BITS;
    if (grandparents[node] < key) {
      for (int depth = 2; depth < levels.length; depth++, node >>= CHILD_BITS) {
        levels[depth][node] = higher(levels[depth][node], key);
      }
    }
  }

  /** Takes out the first variable, of which there must be one. */
  int pop() {
    long key = highest(levels[levels.length - 1], 0);
    int variable = 0;
    for (int depth = levels.length - 1; depth >= 0; depth--) {
      variable <<= CHILD_BITS;
      while (levels[depth][variable] != key) {
        variable++;
      }
    }
    leaves[variable] = ABSENT;
    for (int depth = 1, node = variable; depth < levels.length; depth++) {
      node >>= CHILD_BITS;
      levels[depth][node] = highest(levels[depth - 1], node);
    }
    return variable;
  }

  /** A level of at least this many nodes, in whole sets of children. */
  private static long[] absent(int nodes) {
    long[] level = new long[(nodes + CHILDREN - 1) / CHILDREN * CHILDREN];
    Arrays.fill(level, ABSENT);
    return level;
  }

  /** Four maxima at a time, so that they need not wait for each other. */
  private static long highest(long[] level, int parent) {
    long highest = ABSENT;
    for (int i = parent * CHILDREN, end = i + CHILDREN; i < end; i += 4) {
      long ofFour = higher(higher(level[i], level[i + 1]), higher(level[i + 2], level[i + 3]));
      highest = higher(highest, ofFour);
    }
    return highest;
  }

  /** Math.max on longs may be compiled to a branch. */
  private static long higher(long one, long other) {
    long lead = one - other;
    return one - (lead & (lead >> 63));
  }
}
