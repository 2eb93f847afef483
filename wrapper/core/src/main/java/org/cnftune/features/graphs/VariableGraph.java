package org.cnftune.features.graphs;

import org.cnftune.arrays.IntLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;

/** Joins variables that share a clause. A clause of k literals adds 2^-k to each of its edges. */
public final class VariableGraph {
  private VariableGraph() {}

  public static void measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    IntLists clauses = cnf.clauses();
    int[] degrees =
        EdgeLists.degrees(cnf, steps)
            .orElseGet(
                () ->
                    Neighbours.ofVariables(clauses, cnf.buildOccurrences().joinedInPairs(), steps));
    features.add("variable_graph_degree", Histogram.of(degrees));
    steps.spend(cnf.pass());
    double[] weights = new double[cnf.variables()];
    for (int clause = 0; clause < clauses.count(); clause++) {
      addWeight(clauses, clause, weights);
    }
    features.add("variable_graph_weight", Histogram.ofSums(weights));
    features.addSteps("variable_graph");
  }

  /** 2^-k, or 0 beyond k = 1000, near the end of the range of doubles. */
  public static double twoToTheMinus(int k) {
    return k > 1000 ? 0 : Double.longBitsToDouble((1023L - k) << 52);
  }

  private static void addWeight(IntLists clauses, int clause, double[] weights) {
    double weight = (clauses.size(clause) - 1) * twoToTheMinus(clauses.size(clause));
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      weights[Cnf.variable(clauses.item(i))] += weight;
    }
  }
}
