package org.cnftune.proof;

import static org.cnftune.proof.ClauseArena.CORE;
import static org.cnftune.proof.ClauseArena.DELETED;
import static org.cnftune.proof.ClauseArena.NONE;
import static org.cnftune.proof.Trail.FALSE;
import static org.cnftune.proof.Trail.TRUE;

import java.util.Arrays;

/**
 * Core-first unit propagation (Heule, Hunt and Wetzler, 2013): a clause outside the core propagates
 * only when no core clause can, so that few clauses join the core.
 *
 * <p>A clause's first two literals are watched. A watch list holds its own length and then pairs of
 * a blocking literal and a clause. Watches that no longer apply are dropped when they are met.
 */
final class Propagator {
  private static final int[] NO_WATCHES = {1};

  private final ClauseArena arena;
  private final Trail trail;
  private int[][] coreWatches = new int[0][];
  private int[][] otherWatches = new int[0][];
  private int coreHead;
  private int otherHead;

  /** Where to go on in the list of the literal at {@code otherHead}. */
  private int otherWatch = 1;

  private int firstRetracted = Integer.MAX_VALUE;

  Propagator(ClauseArena arena, Trail trail) {
    this.arena = arena;
    this.trail = trail;
  }

  /** Makes room for the variables up to this one. */
  void reserve(int variable) {
    trail.reserve(variable);
    int old = coreWatches.length;
    if (old < trail.values.length) {
      coreWatches = Arrays.copyOf(coreWatches, trail.values.length);
      otherWatches = Arrays.copyOf(otherWatches, trail.values.length);
      Arrays.fill(coreWatches, old, coreWatches.length, NO_WATCHES);
      Arrays.fill(otherWatches, old, otherWatches.length, NO_WATCHES);
    }
  }

  /**
   * Watches a clause outside the core, on the literals that became false last or not at all. That
   * choice stays right when the trail shrinks.
   */
  void watch(int clause) {
    if (arena.size(clause) > 1) {
      moveBestWatchTo(clause, clause + arena.size(clause));
      moveBestWatchTo(clause + 1, clause + arena.size(clause));
      watchFirstTwo(otherWatches, clause);
    }
  }

  private void moveBestWatchTo(int target, int end) {
    int[] words = arena.words;
    int best = target;
    for (int i = target + 1; i < end && trail.values[words[best]] == FALSE; i++) {
      if (trail.values[words[i]] != FALSE
          || trail.position(words[i]) > trail.position(words[best])) {
        best = i;
      }
    }
    int literal = words[best];
    words[best] = words[target];
    words[target] = literal;
  }

  /** Moves a watched clause to the core. */
  void addToCore(int clause) {
    arena.set(clause, CORE);
    if (arena.size(clause) > 1) {
      watchFirstTwo(coreWatches, clause);
    }
  }

  private void watchFirstTwo(int[][] watches, int clause) {
    int first = arena.literal(clause, 0);
    int second = arena.literal(clause, 1);
    append(watches, first, second, clause);
    append(watches, second, first, clause);
  }

  private static void append(int[][] watches, int literal, int blocker, int clause) {
    int[] list = watches[literal];
    int length = list[0];
    if (length == list.length) {
      list = Arrays.copyOf(list, 2 * length + 3);
      watches[literal] = list;
    }
    list[length] = blocker;
    list[length + 1] = clause;
    list[0] = length + 2;
  }

  /** Drops the watches of deleted clauses, which would count twice once these are back. */
  void dropDeleted() {
    for (int[] list : otherWatches) {
      int kept = 1;
      for (int i = 1; i < list[0]; i += 2) {
        if (!arena.hasAny(list[i + 1], DELETED)) {
          list[kept++] = list[i];
          list[kept++] = list[i + 1];
        }
      }
      list[0] = kept;
    }
  }

  /** From now on neither this clause nor a later one propagates. */
  void retractFrom(int clause) {
    firstRetracted = clause;
  }

  /** Goes back to a size of the trail at which propagation was complete. */
  void backtrack(int size) {
    trail.shrink(size);
    coreHead = size;
    otherHead = size;
    otherWatch = 1;
  }

  /** Returns a falsified clause, or {@code NONE} if nothing more follows. */
  int propagate() {
    while (true) {
      int conflict;
      if (coreHead < trail.size()) {
        conflict = visitCore(trail.literal(coreHead++) ^ 1);
      } else if (otherHead < trail.size()) {
        conflict = visitOthersUntilUnit(trail.literal(otherHead) ^ 1);
      } else {
        return NONE;
      }
      if (conflict != NONE) {
        return conflict;
      }
    }
  }

  private int visitCore(int falsified) {
    byte[] values = trail.values;
    int[] list = coreWatches[falsified];
    int length = list[0];
    int conflict = NONE;
    for (int i = 1; i < length; i += 2) {
      if (values[list[i]] == TRUE) {
        continue;
      }
      int clause = list[i + 1];
      if (clause < firstRetracted) {
        int other = otherWatchOf(clause, falsified);
        if (values[other] == TRUE) {
          list[i] = other;
          continue;
        }
        if (!moveWatch(coreWatches, clause, falsified, other)) {
          if (values[other] == FALSE) {
            conflict = clause;
            break;
          }
          trail.assign(other, clause);
          continue;
        }
      }
      length -= 2;
      list[i] = list[length];
      list[i + 1] = list[length + 1];
      i -= 2;
    }
    list[0] = length;
    return conflict;
  }

  private int visitOthersUntilUnit(int falsified) {
    byte[] values = trail.values;
    int[] list = otherWatches[falsified];
    int length = list[0];
    for (int i = otherWatch; i < length; i += 2) {
      if (values[list[i]] == TRUE) {
        continue;
      }
      int clause = list[i + 1];
      if (clause < firstRetracted && !arena.hasAny(clause, CORE | DELETED)) {
        int other = otherWatchOf(clause, falsified);
        if (values[other] == TRUE) {
          list[i] = other;
          continue;
        }
        if (!moveWatch(otherWatches, clause, falsified, other)) {
          list[0] = length;
          otherWatch = i + 2;
          if (values[other] == FALSE) {
            return clause;
          }
          trail.assign(other, clause);
          return NONE;
        }
      }
      length -= 2;
      list[i] = list[length];
      list[i + 1] = list[length + 1];
      i -= 2;
    }
    list[0] = length;
    otherHead++;
    otherWatch = 1;
    return NONE;
  }

  private int otherWatchOf(int clause, int watched) {
    return arena.words[clause] ^ arena.words[clause + 1] ^ watched;
  }

  /** Watches a literal that is not false in place of {@code falsified}, if there is one. */
  private boolean moveWatch(int[][] watches, int clause, int falsified, int other) {
    int[] words = arena.words;
    int end = clause + arena.size(clause);
    int at = clause + 2;
    if (end - clause > ClauseArena.LONG) {
      // Going on from the last place keeps a chain of moves linear (Gent, 2013).
      int start = at + words[end];
      at = firstOpen(start, end);
      if (at == end) {
        at = firstOpen(clause + 2, start);
        at = at == start ? end : at;
      }
      words[end] = at == end ? 0 : at - clause - 2;
    } else {
      at = firstOpen(at, end);
    }
    if (at == end) {
      return false;
    }
    int literal = words[at];
    words[clause] = other;
    words[clause + 1] = literal;
    words[at] = falsified;
    append(watches, literal, other, clause);
    return true;
  }

  /** The first place whose literal is not false, or {@code end}. */
  private int firstOpen(int from, int end) {
    int[] words = arena.words;
    byte[] values = trail.values;
    int at = from;
    while (at < end && values[words[at]] == FALSE) {
      at++;
    }
    return at;
  }

  /** The true literal that has this clause as its reason, or 0. */
  int impliedBy(int clause) {
    for (int i = Math.min(2, arena.size(clause)) - 1; i >= 0; i--) {
      int literal = arena.literal(clause, i);
      if (trail.values[literal] == TRUE && trail.reason(literal) == clause) {
        return literal;
      }
    }
    return 0;
  }
}
