package org.cnftune.ordering.sort;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cnftune.parallel.Parallel;

/**
 * Gives each score a bucket of its own if there are few different ones, as there mostly are of the
 * clauses' own scores. The buckets then need no sorting.
 */
public final class DistinctScores implements Parallel.Range {
  private static final int MOST = 1 << 15;

  private final IntToDoubleFunction scores;

  /** By label, a score. Labels count up from 1 as scores are met. */
  private final double[] distinct;

  /** A hash table of labels with open addressing, about half full at most. 0 marks a free slot. */
  private final char[] table;

  /** By clause, the label of its score. */
  private final char[] labels;

  private int count;

  private DistinctScores(int clauses, IntToDoubleFunction scores) {
    this.scores = scores;
    distinct = new double[Math.min(MOST + Parallel.PIECE, clauses) + 1];
    table = new char[Math.min(2 * MOST, 4 * Integer.highestOneBit(distinct.length))];
    labels = new char[clauses];
  }

  /** Buckets for any scores. */
  public static Buckets buckets(int clauses, IntToDoubleFunction scores, int threads) {
    DistinctScores found = new DistinctScores(clauses, scores);
    Parallel.pieces(0, clauses, found);
    return found.count > MOST ? Buckets.byScore(clauses, scores, threads) : found.ranked();
  }

  /** Labels some clauses, unless there are too many scores already. */
  @Override
  public void run(int from, int to) {
    if (count <= MOST) {
      for (int clause = from; clause < to; clause++) {
        // Adding 0.0 turns -0.0 into 0.0.
        labels[clause] = label(scores.applyAsDouble(clause) + 0.0);
      }
    }
  }

  private char label(double score) {
    int mask = table.length - 1;
    int slot = (int) ((Double.doubleToRawLongBits(score) * 0x9e3779b97f4a7c15L) >>> 48) & mask;
    while (table[slot] != 0) {
      if (distinct[table[slot]] == score) {
        return table[slot];
      }
      slot = (slot + 1) & mask;
    }
    distinct[++count] = score;
    table[slot] = (char) count;
    return table[slot];
  }

  private Buckets ranked() {
    double[] rising = Arrays.copyOfRange(distinct, 1, count + 1);
    Arrays.sort(rising);
    int[] ofLabel = new int[count + 1];
    for (int label = 1; label <= count; label++) {
      ofLabel[label] = count - 1 - Arrays.binarySearch(rising, distinct[label]);
    }
    return new Buckets(labels, ofLabel, null);
  }
}
