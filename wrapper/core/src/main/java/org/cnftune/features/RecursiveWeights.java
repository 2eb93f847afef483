package org.cnftune.features;

import static org.cnftune.features.Cnf.not;

import java.util.Arrays;
import java.util.List;

/**
 * The recursive weight heuristic: a clause C gives its literal x the weight gamma^(3 - |C|) times
 * the product of h(not l) / mean(h) over its other literals l. Products are taken as sums of
 * logarithms, so that long clauses cannot overflow on the way.
 */
final class RecursiveWeights {
  private static final List<String> ROUNDS = List.of("rwh_1", "rwh_2", "rwh_3");
  private static final double LOG_GAMMA = Math.log(5);
  private static final double LOG_LARGEST_TERM = Math.log(1e30);
  private static final double LOG_SMALLEST_TERM = Math.log(1e-300);

  private RecursiveWeights() {}

  static void measure(Cnf cnf, Sheet sheet, Work work) {
    double[] weights = new double[cnf.literals()];
    double[] logs = new double[cnf.literals()];
    Arrays.fill(weights, 1);
    for (String round : ROUNDS) {
      work.spend(2 * cnf.pass());
      takeLogsOfComplements(weights, logs);
      Arrays.fill(weights, 0);
      for (int clause = 0; clause < cnf.clauses().count(); clause++) {
        spread(cnf.clauses(), clause, logs, weights);
      }
      sheet.add(round, Sequence.ofSums(weights));
    }
    sheet.addSteps("rwh");
  }

  private static void takeLogsOfComplements(double[] weights, double[] logs) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    double logMean = sum == 0 ? 0 : Math.log(sum / weights.length);
    for (int literal = 0; literal < weights.length; literal++) {
      logs[literal] = Math.log(weights[not(literal)]) - logMean;
    }
  }

  private static void spread(Lists clauses, int clause, double[] logs, double[] weights) {
    int start = clauses.start(clause);
    int end = clauses.end(clause);
    double logProduct = (3 - (end - start)) * LOG_GAMMA;
    int zeros = 0;
    int zeroAt = 0;
    for (int i = start; i < end; i++) {
      int literal = clauses.item(i);
      if (logs[literal] == Double.NEGATIVE_INFINITY) {
        zeros++;
        zeroAt = literal;
      } else {
        logProduct += logs[literal];
      }
    }
    if (zeros == 1) {
      weights[zeroAt] += term(logProduct);
    } else if (zeros == 0) {
      for (int i = start; i < end; i++) {
        weights[clauses.item(i)] += term(logProduct - logs[clauses.item(i)]);
      }
    }
  }

  private static double term(double log) {
    return log < LOG_SMALLEST_TERM ? 0 : Math.exp(log > LOG_LARGEST_TERM ? LOG_LARGEST_TERM : log);
  }
}
