package org.cnftune.features.rwh;

import static org.cnftune.features.cnf.Cnf.not;

import java.util.Arrays;
import java.util.List;
import org.cnftune.arrays.IntLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.parallel.Parallel;

/**
 * The recursive weight heuristic: a clause C gives its literal x the weight gamma^(3 - |C|) times
 * the product of h(not l) / mean(h) over its other literals l.
 */
public final class RecursiveWeights {
  private static final List<String> ROUNDS = List.of("rwh_1", "rwh_2", "rwh_3");
  private static final double GAMMA = 5;
  private static final double LARGEST_TERM = 1e30;
  private static final double SMALLEST_TERM = 1e-100;

  /**
   * No factor exceeds 10^9, so a product of this many can neither overflow nor hide an underflow.
   */
  private static final int SHORT = 16;

  private RecursiveWeights() {}

  public static void measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    double[] weights = new double[cnf.literals()];
    double[] factors = new double[cnf.literals()];
    Arrays.fill(weights, 1);
    for (String round : ROUNDS) {
      steps.spend(2 * cnf.pass());
      takeFactors(weights, factors);
      Arrays.fill(weights, 0);
      Parallel.pieces(
          0,
          cnf.clauses().count(),
          (from, to) -> spread(cnf.clauses(), from, to, factors, weights));
      features.add(round, Histogram.ofSums(weights));
    }
    features.addSteps("rwh");
  }

  /** What each literal brings to the product of a clause, its share of gamma included. */
  private static void takeFactors(double[] weights, double[] factors) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    double scale = sum == 0 ? 0 : weights.length / sum / GAMMA;
    for (int literal = 0; literal < weights.length; literal++) {
      factors[literal] = weights[not(literal)] * scale;
    }
  }

  private static void spread(
      IntLists clauses, int from, int to, double[] factors, double[] weights) {
    for (int clause = from; clause < to; clause++) {
      int start = clauses.start(clause);
      int end = clauses.end(clause);
      double product = end - start <= SHORT ? product(clauses, start, end, factors) : 0;
      if (product >= SMALLEST_TERM) {
        for (int i = start; i < end; i++) {
          weights[clauses.item(i)] += term(product / factors[clauses.item(i)], 0);
        }
      } else {
        spreadScaled(clauses, clause, factors, weights);
      }
    }
  }

  private static double product(IntLists clauses, int start, int end, double[] factors) {
    double product = GAMMA * GAMMA;
    for (int i = start; i < end; i++) {
      product *= factors[clauses.item(i)];
    }
    return product;
  }

  /** The product keeps a binary exponent of its own, so that long clauses cannot overflow it. */
  private static void spreadScaled(
      IntLists clauses, int clause, double[] factors, double[] weights) {
    int start = clauses.start(clause);
    int end = clauses.end(clause);
    double product = GAMMA * GAMMA;
    long exponent = 0;
    int zeros = 0;
    int zeroAt = 0;
    for (int i = start; i < end; i++) {
      double factor = factors[clauses.item(i)];
      if (factor == 0) {
        zeros++;
        zeroAt = clauses.item(i);
      } else {
        product *= factor;
      }
      if (product < SMALLEST_TERM || product > LARGEST_TERM) {
        exponent += Math.getExponent(product);
        product = Math.scalb(product, -Math.getExponent(product));
      }
    }
    if (zeros == 1) {
      weights[zeroAt] += term(product, exponent);
    } else if (zeros == 0) {
      for (int i = start; i < end; i++) {
        weights[clauses.item(i)] += term(product / factors[clauses.item(i)], exponent);
      }
    }
  }

  private static double term(double product, long exponent) {
    double term =
        exponent == 0
            ? product
            : Math.scalb(
                product, (int) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, exponent)));
    return term < SMALLEST_TERM ? 0 : term > LARGEST_TERM ? LARGEST_TERM : term;
  }
}
