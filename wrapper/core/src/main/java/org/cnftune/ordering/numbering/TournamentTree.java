package org.cnftune.ordering.numbering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A priority queue of variables: the highest priority first, then the lowest number. Each node
 * holds the highest priority below it. Unlike in a heap, raising a priority takes no branch that
 * depends on the data, and most of the work is raising.
 */
final class TournamentTree {
  private static final int CHILD_BITS = 4;
  private static final int CHILDREN = 1 << CHILD_BITS;

  /** Raising leaves it as it is, and it is lower than the bits of any priority. */
  private static final long ABSENT = Double.doubleToRawLongBits(Double.NEGATIVE_INFINITY);

  /** From the variables up to the root: the bits of priorities, which order as they do. */
  private final long[][] levels;

  /** Starts with every variable from 1, at a priority that is not negative. */
  TournamentTree(double[] priorities) {
    long[] level = absent(priorities.length);
    for (int variable = 1; variable < priorities.length; variable++) {
      level[variable] = Double.doubleToRawLongBits(priorities[variable]);
    }
    List<long[]> all = new ArrayList<>(List.of(level));
    while (level.length > CHILDREN) {
      long[] parents = absent(level.length / CHILDREN);
      for (int parent = 0; parent < level.length / CHILDREN; parent++) {
        parents[parent] = highest(level, parent);
      }
      all.add(parents);
      level = parents;
    }
    levels = all.toArray(new long[0][]);
  }

  /** Adds a positive amount to a variable's priority. One that was popped stays out. */
  void raise(int variable, double amount) {
    long key = Double.doubleToRawLongBits(Double.longBitsToDouble(levels[0][variable]) + amount);
    int node = variable;
    for (long[] level : levels) {
      level[node] = higher(level[node], key);
      node >>= CHILD_BITS;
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
    levels[0][variable] = ABSENT;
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
