package org.cnftune.features.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnftune.arrays.IntLists;
import org.cnftune.features.statistics.StepBudget;

/**
 * Counts the degrees of a graph without storing its edges. Each vertex has a list of groups, such
 * as the clauses that a variable occurs in. Its neighbours are the members of those groups.
 *
 * <p>Walking a large group once for each member would be quadratic. So vertices that have the same
 * large groups are counted one after another, while those groups stay marked.
 */
public final class Neighbours {
  static final int LARGE = 64;

  private final IntLists groups;
  private final IntLists groupsOf;
  private final int shift;
  private final int flip;
  private final StepBudget steps;
  private final int[] markedGroups;
  private final int[] lastSeen;
  private int marked;

  private Neighbours(IntLists groups, IntLists groupsOf, int shift, int flip, StepBudget steps) {
    this.groups = groups;
    this.groupsOf = groupsOf;
    this.shift = shift;
    this.flip = flip;
    this.steps = steps;
    markedGroups = new int[groupsOf.count()];
    lastSeen = new int[groupsOf.count()];
  }

  /** Each vertex's number of neighbours other than itself. */
  public static int[] degrees(IntLists groups, IntLists groupsOf, StepBudget steps) {
    return new Neighbours(groups, groupsOf, 0, 0, steps).countAll();
  }

  /** The same for vertices that are variables, and groups of literals. */
  static int[] ofVariables(IntLists groups, IntLists groupsOf, StepBudget steps) {
    return new Neighbours(groups, groupsOf, 1, 0, steps).countAll();
  }

  /** Each literal's number of neighbours other than its complement. */
  public static int[] ofLiterals(IntLists groups, IntLists groupsOf, StepBudget steps) {
    return new Neighbours(groups, groupsOf, 0, 1, steps).countAll();
  }

  private int[] countAll() {
    int[] degrees = new int[groupsOf.count()];
    List<long[]> waiting = new ArrayList<>();
    boolean anyLarge = hasLargeGroup();
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      int large = anyLarge ? largeGroups(vertex) : 0;
      if (large > 0) {
        waiting.add(signature(vertex, large));
      } else if (groupsOf.size(vertex) > 0) {
        degrees[vertex] = count(vertex);
      }
    }
    if (!waiting.isEmpty()) {
      countInLargeGroups(waiting, degrees);
    }
    return degrees;
  }

  private boolean hasLargeGroup() {
    for (int group = 0; group < groups.count(); group++) {
      if (groups.size(group) >= LARGE) {
        return true;
      }
    }
    return false;
  }

  private int largeGroups(int vertex) {
    int large = 0;
    for (int i = groupsOf.start(vertex), end = groupsOf.end(vertex); i < end; i++) {
      large += groups.size(groupsOf.item(i)) >= LARGE ? 1 : 0;
    }
    return large;
  }

  /** A vertex's large groups, largest first, each in the low half of a number; then the vertex. */
  private long[] signature(int vertex, int large) {
    long[] signature = new long[large + 1];
    int filled = 0;
    for (int i = groupsOf.start(vertex); i < groupsOf.end(vertex); i++) {
      int group = groupsOf.item(i);
      if (groups.size(group) >= LARGE) {
        signature[filled++] = ((long) -groups.size(group) << 32) | group;
      }
    }
    signature[large] = vertex;
    Arrays.sort(signature);
    return signature;
  }

  private void countInLargeGroups(List<long[]> signatures, int[] degrees) {
    signatures.sort(Arrays::compare);
    long[] previous = {-1};
    for (long[] signature : signatures) {
      int shared = Arrays.mismatch(previous, signature);
      mark(previous, shared, -1);
      mark(signature, shared, 1);
      int vertex = (int) signature[signature.length - 1];
      degrees[vertex] = count(vertex);
      previous = signature;
    }
  }

  private void mark(long[] signature, int from, int change) {
    for (int position = from; position < signature.length - 1; position++) {
      int group = (int) signature[position];
      steps.spend(groups.size(group));
      for (int i = groups.start(group), end = groups.end(group); i < end; i++) {
        int member = groups.item(i) >> shift;
        marked -= Integer.signum(markedGroups[member]);
        markedGroups[member] += change;
        marked += Integer.signum(markedGroups[member]);
      }
    }
  }

  private int count(int vertex) {
    int excluded = vertex ^ flip;
    int stamp = vertex + 1;
    int degree = marked - Integer.signum(markedGroups[excluded]);
    long visits = groupsOf.size(vertex);
    lastSeen[excluded] = stamp;
    for (int i = groupsOf.start(vertex), last = groupsOf.end(vertex); i < last; i++) {
      int group = groupsOf.item(i);
      if (groups.size(group) < LARGE) {
        visits += groups.size(group);
        degree += countUnseen(group, stamp);
      }
    }
    steps.spend(visits);
    return degree;
  }

  private int countUnseen(int group, int stamp) {
    int start = groups.start(group);
    int last = groups.end(group) - 1;
    if (marked == 0 && (last - start - 1) >>> 1 == 0) {
      // Groups of two and three share a path, since a member that is seen twice counts once.
      return see(groups.item(start) >> shift, stamp)
          + see(groups.item(start + 1) >> shift, stamp)
          + see(groups.item(last) >> shift, stamp);
    }
    int unseen = 0;
    for (int i = start; i <= last; i++) {
      int member = groups.item(i) >> shift;
      if (marked == 0 || markedGroups[member] == 0) {
        unseen += see(member, stamp);
      }
    }
    return unseen;
  }

  /** 1 if the member lacked the stamp. Stamps are positive, and a branch could not be predicted. */
  private int see(int member, int stamp) {
    int unseen = -(lastSeen[member] ^ stamp) >>> 31;
    lastSeen[member] = stamp;
    return unseen;
  }
}
