package org.cnftune.app.instances;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0, by union and find. */
final class Partition {
  private final int[] parents;

  Partition(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  /** The lowest member of a number's set. */
  int find(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  void join(int one, int other) {
    int first = find(one);
    int second = find(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }

  /** Joins the members that have the same key. */
  void joinEqual(IntFunction<Optional<?>> key) {
    Map<Object, Integer> first = new HashMap<>();
    for (int i = 0; i < parents.length; i++) {
      int member = i;
      key.apply(i).ifPresent(own -> join(member, first.computeIfAbsent(own, unused -> member)));
    }
  }
}
