package org.cnftune.features.graphs;

import static org.cnftune.features.cnf.Cnf.not;

import org.cnftune.arrays.IntLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;

/** Joins clauses that clash in exactly one literal. A resolvent of k literals weighs 2^-k. */
public final class ResolutionGraph {
  private final IntLists clauses;
  private final IntLists occurrences;
  private final StepBudget steps;
  private final int[] clashes;
  private final int[] shared;
  private final int[] partners;
  private final int[] degrees;
  private final double[] weights;

  private ResolutionGraph(Cnf cnf, StepBudget steps) {
    this.steps = steps;
    clauses = cnf.clauses();
    occurrences = cnf.buildOccurrences();
    clashes = new int[clauses.count()];
    shared = new int[clauses.count()];
    partners = new int[clauses.count()];
    degrees = new int[clauses.count()];
    weights = new double[clauses.count()];
  }

  public static void measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    ResolutionGraph graph = new ResolutionGraph(cnf, steps);
    for (int clause = 0; clause < cnf.clauses().count(); clause++) {
      graph.resolve(clause);
    }
    features.add("resolution_degree", Histogram.of(graph.degrees));
    features.add("resolution_weight", Histogram.ofSums(graph.weights));
    features.addSteps("resolution");
  }

  private void resolve(int clause) {
    int found = countClashes(clause);
    if (found > 0) {
      countShared(clause);
    }
    for (int i = 0; i < found; i++) {
      int other = partners[i];
      if (clashes[other] == 1) {
        degrees[clause]++;
        int resolvent = clauses.size(clause) + clauses.size(other) - shared[other] - 2;
        weights[clause] += VariableGraph.twoToTheMinus(resolvent);
      }
      clashes[other] = 0;
    }
  }

  private int countClashes(int clause) {
    int found = 0;
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      int complement = not(clauses.item(i));
      steps.spend(occurrences.size(complement));
      for (int j = occurrences.start(complement); j < occurrences.end(complement); j++) {
        int other = occurrences.item(j);
        if (clashes[other]++ == 0) {
          shared[other] = 0;
          partners[found++] = other;
        }
      }
    }
    return found;
  }

  private void countShared(int clause) {
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      int literal = clauses.item(i);
      steps.spend(occurrences.size(literal));
      for (int j = occurrences.start(literal); j < occurrences.end(literal); j++) {
        shared[occurrences.item(j)]++;
      }
    }
  }
}
