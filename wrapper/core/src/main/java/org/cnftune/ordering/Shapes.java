package org.cnftune.ordering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;

/**
 * A clause's own score depends only on its shape: its size and its negative literals. Shapes are
 * few, so each is scored once, and each score gets a pile.
 */
final class Shapes {
  /** Clauses shorter than this find their shape by arithmetic, the others by hashing. */
  private static final int SHORT = 16;

  private final Formula formula;
  private final Ordering ordering;

  /** By shape: first its score, then its place among the scores, counted down from 0. */
  private final double[] ofShort = new double[SHORT * SHORT];

  private final Map<Long, Double> ofLong = new HashMap<>();

  private Shapes(Formula formula, Ordering ordering) {
    this.formula = formula;
    this.ordering = ordering;
    for (int shape = 0; shape < ofShort.length; shape++) {
      ofShort[shape] = Scoring.own(ordering, shape / SHORT, shape % SHORT);
    }
    Parallel.pieces(0, formula.clauses(), this::scoreLongClauses);
  }

  /** The clauses by their own score. */
  static Piles piles(Formula formula, Ordering ordering) {
    Shapes shapes = new Shapes(formula, ordering);
    return Piles.byRank(shapes.rank(), shapes::of);
  }

  /** Clauses of two or three literals are counted without a loop or a branch between them. */
  static int negatives(Formula formula, int start, int end) {
    int size = end - start;
    if (size >> 1 == 1) {
      int third = size & 1 & (formula.literal(end - 1) >>> 31);
      return (formula.literal(start) >>> 31) + (formula.literal(start + 1) >>> 31) + third;
    }
    int negatives = 0;
    for (int i = start; i < end; i++) {
      negatives += formula.literal(i) >>> 31;
    }
    return negatives;
  }

  private void scoreLongClauses(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      int size = formula.size(clause);
      if (size >= SHORT) {
        int negatives = negatives(formula, formula.start(clause), formula.end(clause));
        ofLong.computeIfAbsent(key(size, negatives), key -> Scoring.own(ordering, size, negatives));
      }
    }
  }

  /** Replaces the scores with their places, and returns how many there are. */
  private int rank() {
    double[] scores = Arrays.copyOf(ofShort, ofShort.length + ofLong.size());
    int count = ofShort.length;
    for (double score : ofLong.values()) {
      scores[count++] = score;
    }
    // Equal scores get one place, because the search for them ends at the same index.
    Arrays.sort(scores);
    int top = scores.length - 1;
    for (int shape = 0; shape < ofShort.length; shape++) {
      ofShort[shape] = Arrays.binarySearch(scores, ofShort[shape]) - top;
    }
    for (Map.Entry<Long, Double> shape : ofLong.entrySet()) {
      shape.setValue((double) (Arrays.binarySearch(scores, shape.getValue()) - top));
    }
    return scores.length;
  }

  private double of(int clause) {
    int size = formula.size(clause);
    int negatives = negatives(formula, formula.start(clause), formula.end(clause));
    return size < SHORT
        ? ofShort[size * SHORT + negatives]
        : Objects.requireNonNull(ofLong.get(key(size, negatives)));
  }

  private static long key(int size, int negatives) {
    return size * (size + 1L) / 2 + negatives;
  }
}
