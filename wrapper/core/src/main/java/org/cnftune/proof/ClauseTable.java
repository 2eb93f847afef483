package org.cnftune.proof;

import static org.cnftune.proof.ClauseArena.NONE;

/** Finds the clause that a deletion names: a chained hash table of the present clauses. */
final class ClauseTable {
  private final ClauseArena arena;
  private int[] buckets;
  private int count;

  ClauseTable(ClauseArena arena, int expected) {
    this.arena = arena;
    buckets = new int[2 * Integer.highestOneBit(Math.min(1 << 28, expected + 1))];
  }

  void add(int clause) {
    if (++count > buckets.length) {
      grow();
    }
    prepend(clause);
  }

  /** Removes and returns the newest clause with these literals, or {@code NONE}. */
  int remove(LiteralSet wanted) {
    int hash = 0;
    for (int i = 0; i < wanted.literals.size(); i++) {
      hash += hash(wanted.literals.get(i));
    }
    int bucket = hash & (buckets.length - 1);
    int previous = NONE;
    for (int clause = buckets[bucket]; clause != NONE; clause = arena.link(clause)) {
      if (matches(clause, wanted)) {
        if (previous == NONE) {
          buckets[bucket] = arena.link(clause);
        } else {
          arena.setLink(previous, arena.link(clause));
        }
        count--;
        return clause;
      }
      previous = clause;
    }
    return NONE;
  }

  private boolean matches(int clause, LiteralSet wanted) {
    int size = arena.size(clause);
    if (size != wanted.literals.size()) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (!wanted.contains(arena.literal(clause, i))) {
        return false;
      }
    }
    return true;
  }

  private void prepend(int clause) {
    int hash = 0;
    for (int i = arena.size(clause) - 1; i >= 0; i--) {
      hash += hash(arena.literal(clause, i));
    }
    int bucket = hash & (buckets.length - 1);
    arena.setLink(clause, buckets[bucket]);
    buckets[bucket] = clause;
  }

  /** Moves each chain oldest first, which keeps its order. */
  private void grow() {
    int[] old = buckets;
    buckets = new int[2 * old.length];
    IntList chain = new IntList();
    for (int head : old) {
      for (int clause = head; clause != NONE; clause = arena.link(clause)) {
        chain.add(clause);
      }
      while (chain.size() > 0) {
        prepend(chain.removeLast());
      }
    }
  }

  /** A clause's hash is the sum over its literals, so that their order does not matter. */
  private static int hash(int literal) {
    int mixed = literal * 0x9e3779b1;
    mixed = (mixed ^ (mixed >>> 15)) * 0x85ebca6b;
    return mixed ^ (mixed >>> 13);
  }
}
