package org.cnftune.app.tuning.race;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * Bayesian linear regression that learns from one observation at a time, as a Kalman filter does.
 * An observation is a weighted sum of some terms plus noise, and may be only a lower bound.
 */
final class CensoredRegression {
  /** A coefficient with its normal prior. It belongs to one regression. */
  static final class Term {
    private final double priorMean;
    private final double priorVariance;

    /** Its place in the posterior, which it gets when it is first observed. */
    private int index = -1;

    Term(double priorMean, double priorDeviation) {
      this.priorMean = priorMean;
      priorVariance = priorDeviation * priorDeviation;
    }

    Summand times(double weight) {
      return new Summand(this, weight);
    }
  }

  /** A term with its weight in a sum. */
  record Summand(Term term, double weight) {}

  /** An observation moves the estimate as if it were at most this many deviations off. */
  private static final double OUTLIER = 2.5;

  private static final double LEAST_NOISE = 0.01;
  private static final int NOISE_MEMORY = 100;

  private int size;
  private double[] means = new double[0];
  private double[][] covariance = new double[0][];
  private double noise = 0.25;
  private int observations;

  /** The posterior mean of a sum of terms. */
  double mean(List<Summand> terms) {
    double sum = 0;
    for (Summand each : terms) {
      sum += each.weight * (each.term.index < 0 ? each.term.priorMean : means[each.term.index]);
    }
    return sum;
  }

  /** The posterior variance of a sum of terms. */
  double variance(List<Summand> terms) {
    double sum = 0;
    for (Summand each : terms) {
      if (each.term.index < 0) {
        sum += each.weight * each.weight * each.term.priorVariance;
        continue;
      }
      for (Summand other : terms) {
        sum +=
            other.term.index < 0
                ? 0
                : each.weight * other.weight * covariance(each.term.index, other.term.index);
      }
    }
    return Math.max(0, sum);
  }

  /** The estimated variance of an observation around the sum of its terms. */
  double noise() {
    return noise;
  }

  /** Learns that the terms sum to a value, or to more than that if it is censored. */
  void observe(List<Summand> terms, double value, boolean censored) {
    terms.forEach(each -> index(each.term));
    double[] gain = new double[size];
    for (Summand each : terms) {
      for (int other = 0; other < gain.length; other++) {
        gain[other] += each.weight * covariance(each.term.index, other);
      }
    }
    double deviation = Math.sqrt(variance(terms) + noise);
    double raw = (value - mean(terms)) / deviation;
    double z = Math.max(-OUTLIER, Math.min(OUTLIER, raw));
    // A lower bound gives the mean and the variance of a truncated normal distribution.
    double shift = censored ? inverseMillsRatio(z) : z;
    double certainty = censored ? shift * (shift - z) : Math.min(1, OUTLIER / Math.abs(raw));
    for (int row = 0; row < gain.length; row++) {
      means[row] += gain[row] * shift / deviation;
      double factor = gain[row] * certainty / (deviation * deviation);
      double[] cells = covariance[row];
      for (int column = 0; column <= row; column++) {
        cells[column] -= factor * gain[column];
      }
    }
    double squared = censored ? 1 + z * shift : z * z;
    observations++;
    noise =
        Math.max(
            LEAST_NOISE, noise * (1 + (squared - 1) / Math.min(NOISE_MEMORY, 10 + observations)));
  }

  /** Lets a term that changes over time fall back towards its prior, keeping this share of it. */
  void forget(Term term, double kept) {
    int index = index(term);
    means[index] = term.priorMean + kept * (means[index] - term.priorMean);
    for (int other = 0; other < size; other++) {
      covariance[Math.max(index, other)][Math.min(index, other)] *= kept;
    }
    covariance[index][index] =
        kept * covariance[index][index] + (1 - kept * kept) * term.priorVariance;
  }

  private double covariance(int one, int other) {
    return covariance[Math.max(one, other)][Math.min(one, other)];
  }

  private int index(Term term) {
    if (term.index >= 0) {
      return term.index;
    }
    int index = size++;
    if (index == means.length) {
      means = Arrays.copyOf(means, 2 * index + 16);
      covariance = Arrays.copyOf(covariance, means.length);
    }
    means[index] = term.priorMean;
    covariance[index] = new double[index + 1];
    covariance[index][index] = term.priorVariance;
    term.index = index;
    return index;
  }

  private static double inverseMillsRatio(double z) {
    return Math.exp(-z * z / 2) * Math.sqrt(2 / Math.PI) / Erf.erfc(z / Math.sqrt(2));
  }
}
