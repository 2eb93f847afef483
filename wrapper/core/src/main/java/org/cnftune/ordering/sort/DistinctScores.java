package org.cnftune.ordering.sort;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cnftune.internal.Parallel;

/**
 * Gives each score a bucket of its own if there are few different ones, as in most MaxSAT formulas.
 * The buckets then need no sorting.
 */
public final class DistinctScores {
  private static final int MOST = 1 << 15;

  private final IntToDoubleFunction scores;

  /** A hash table of scores with open addressing, at most half full. NaN marks a free slot. */
  private final double[] table;

  /** By clause, the slot of its score. */
  private final char[] slots;

  private int count;

  private DistinctScores(int clauses, IntToDoubleFunction scores) {
    this.scores = scores;
    table = new double[Math.min(2 * MOST, 4 * Integer.highestOneBit(Math.min(MOST, clauses + 1)))];
    Arrays.fill(table, Double.NaN);
    slots = new char[clauses];
    Parallel.pieces(0, clauses, this::collect);
  }

  /** Buckets for any scores. */
  public static Buckets buckets(int clauses, IntToDoubleFunction scores) {
    DistinctScores distinct = new DistinctScores(clauses, scores);
    return distinct.count > MOST ? Buckets.byScore(clauses, scores) : distinct.ranked();
  }

  private void collect(int from, int to) {
    for (int clause = from; clause < to && count <= MOST; clause++) {
      // Adding 0.0 turns -0.0 into 0.0.
      slots[clause] = (char) slot(scores.applyAsDouble(clause) + 0.0);
    }
  }

  private int slot(double score) {
    int mask = table.length - 1;
    int slot = (int) ((Double.doubleToRawLongBits(score) * 0x9e3779b97f4a7c15L) >>> 48) & mask;
    while (table[slot] != score) {
      if (Double.isNaN(table[slot])) {
        table[slot] = score;
        count++;
      } else {
        slot = (slot + 1) & mask;
      }
    }
    return slot;
  }

  /** Replaces each score with 0 for the highest, then -1 and so on. NaN sorts last. */
  private Buckets ranked() {
    double[] sorted = table.clone();
    Arrays.sort(sorted);
    for (int slot = 0; slot < table.length; slot++) {
      if (!Double.isNaN(table[slot])) {
        table[slot] = Arrays.binarySearch(sorted, 0, count, table[slot]) - (count - 1);
      }
    }
    return Buckets.byRank(Math.max(1, count), clause -> table[slots[clause]]);
  }
}
