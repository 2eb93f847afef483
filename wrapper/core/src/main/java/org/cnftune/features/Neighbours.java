package org.cnftune.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts the degrees of a graph without storing its edges. Each vertex names some groups, and its
 * neighbours are the members of those groups.
 *
 * <p>Walking a large group once for each member would be quadratic. So vertices that name the same
 * large groups are counted one after another, while those groups stay marked.
 */
final class Neighbours {
  private static final int LARGE = 64;

  private final Lists groups;
  private final Lists named;
  private final int shift;
  private final int flip;
  private final Work work;
  private final int[] markedGroups;
  private final int[] lastSeen;
  private int marked;

  private Neighbours(Lists groups, Lists named, int shift, int flip, Work work) {
    this.groups = groups;
    this.named = named;
    this.shift = shift;
    this.flip = flip;
    this.work = work;
    markedGroups = new int[named.count()];
    lastSeen = new int[named.count()];
  }

  /** Each vertex's number of neighbours other than itself. */
  static int[] degrees(Lists groups, Lists named, Work work) {
    return new Neighbours(groups, named, 0, 0, work).countAll();
  }

  /** The same for vertices that are variables, and groups of literals. */
  static int[] ofVariables(Lists groups, Lists named, Work work) {
    return new Neighbours(groups, named, 1, 0, work).countAll();
  }

  /** Each literal's number of neighbours other than its complement. */
  static int[] besideComplement(Lists groups, Lists named, Work work) {
    return new Neighbours(groups, named, 0, 1, work).countAll();
  }

  private int[] countAll() {
    int[] degrees = new int[named.count()];
    List<long[]> waiting = new ArrayList<>();
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      int large = largeGroups(vertex);
      if (large > 0) {
        waiting.add(signature(vertex, large));
      } else if (named.size(vertex) > 0) {
        degrees[vertex] = count(vertex);
      }
    }
    if (!waiting.isEmpty()) {
      countInLargeGroups(waiting, degrees);
    }
    return degrees;
  }

  private int largeGroups(int vertex) {
    int large = 0;
    for (int i = named.start(vertex), end = named.end(vertex); i < end; i++) {
      large += groups.size(named.item(i)) >= LARGE ? 1 : 0;
    }
    return large;
  }

  /** A vertex's large groups, largest first, each in the low half of a number; then the vertex. */
  private long[] signature(int vertex, int large) {
    long[] signature = new long[large + 1];
    int filled = 0;
    for (int i = named.start(vertex); i < named.end(vertex); i++) {
      int group = named.item(i);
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
      work.spend(groups.size(group));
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
    long steps = named.size(vertex);
    lastSeen[excluded] = stamp;
    for (int i = named.start(vertex), last = named.end(vertex); i < last; i++) {
      int group = named.item(i);
      if (groups.size(group) < LARGE) {
        steps += groups.size(group);
        degree += countUnseen(group, stamp);
      }
    }
    work.spend(steps);
    return degree;
  }

  private int countUnseen(int group, int stamp) {
    int unseen = 0;
    for (int i = groups.start(group), end = groups.end(group); i < end; i++) {
      int member = groups.item(i) >> shift;
      if (marked == 0 || markedGroups[member] == 0) {
        // Stamps are positive, and a branch on them could not be predicted.
        unseen += -(lastSeen[member] ^ stamp) >>> 31;
        lastSeen[member] = stamp;
      }
    }
    return unseen;
  }
}
