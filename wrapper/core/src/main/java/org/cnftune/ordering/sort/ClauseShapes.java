package org.cnftune.ordering.sort;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.cnftune.ordering.paper.ClauseCriterion;
import org.cnftune.ordering.paper.Scoring;
import org.cnftune.ordering.paper.Weights;

/**
 * A clause's own score depends only on its shape: its size and its negative literals. ClauseShapes
 * are few, so each is scored once, and each score gets a bucket.
 */
public final class ClauseShapes implements IntToDoubleFunction {
  /** Clauses shorter than this find their shape by arithmetic, the others by hashing. */
  private static final int SHORT = 16;

  private final Formula formula;
  private final Weights weights;

  /**
   * By shape: its score, which {@link #rank} replaces with 0 for the highest, then -1 and so on.
   */
  private final double[] ofShort;

  private final Map<Long, Double> ofLong = new HashMap<>();
  private int longest;

  private ClauseShapes(Formula formula, Weights weights) {
    this.formula = formula;
    this.weights = weights;
    Parallel.pieces(
        0,
        formula.clauses(),
        new Parallel.Range() {
          @Override
          public void run(int from, int to) {
            scoreLongClauses(from, to);
          }
        });
    ofShort = new double[Math.min(SHORT, longest + 1) * SHORT];
    for (int shape = 0; shape < ofShort.length; shape++) {
      if (shape % SHORT <= shape / SHORT) {
        ofShort[shape] = Scoring.own(weights, shape / SHORT, shape % SHORT);
      }
    }
  }

  /** The clauses by their own score. */
  public static Buckets buckets(Formula formula, Weights weights) {
    ClauseShapes shapes = new ClauseShapes(formula, weights);
    return Buckets.byRank(shapes.rank(), shapes);
  }

  /** Each clause's own score by the paper's criteria. */
  public static IntToDoubleFunction scores(Formula formula, Weights weights) {
    return new ClauseShapes(formula, weights);
  }

  private void scoreLongClauses(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      int size = formula.size(clause);
      longest = Math.max(longest, size);
      if (size >= SHORT) {
        int negatives =
            ClauseCriterion.negatives(formula, formula.start(clause), formula.end(clause));
        ofLong.computeIfAbsent(key(size, negatives), key -> Scoring.own(weights, size, negatives));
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

  @Override
  public double applyAsDouble(int clause) {
    int size = formula.size(clause);
    int negatives = ClauseCriterion.negatives(formula, formula.start(clause), formula.end(clause));
    return size < SHORT
        ? ofShort[size * SHORT + negatives]
        : Objects.requireNonNull(ofLong.get(key(size, negatives)));
  }

  private static long key(int size, int negatives) {
    return size * (size + 1L) / 2 + negatives;
  }
}
