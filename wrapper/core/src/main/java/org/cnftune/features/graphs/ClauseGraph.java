package org.cnftune.features.graphs;

import org.cnftune.arrays.IntLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;

/** Joins clauses that share literals, weighted by how many they share. */
public final class ClauseGraph {
  private ClauseGraph() {}

  public static void measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    IntLists clauses = cnf.clauses();
    IntLists occurrences = cnf.buildOccurrences();
    int[] degrees = Neighbours.degrees(occurrences, clauses, steps);
    features.add("clause_graph_degree", Histogram.of(degrees));
    steps.spend(cnf.pass());
    Histogram weights = new Histogram(clauses.count());
    for (int clause = 0; clause < clauses.count(); clause++) {
      double shared = 0;
      for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
        shared += occurrences.size(clauses.item(i)) - 1;
      }
      weights.add(shared);
    }
    features.add("clause_graph_weight", weights);
    features.addSteps("clause_graph");
  }
}
