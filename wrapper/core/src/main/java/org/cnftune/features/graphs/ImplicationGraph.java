package org.cnftune.features.graphs;

import static org.cnftune.features.cnf.Cnf.not;

import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.OccurrenceLists;

/** The binary implication graph, as each literal's sorted list of the literals it rules out. */
public final class ImplicationGraph {
  private final IntLists ruledOut;

  private ImplicationGraph(Cnf cnf) {
    IntLists.Builder unsorted =
        new IntLists.Builder(cnf.literals(), 2 * binaryClauses(cnf.clauses()));
    int[] lastSeen = new int[cnf.literals()];
    for (int literal = 0; literal < cnf.literals(); literal++) {
      addRuledOut(cnf, literal, lastSeen, unsorted);
    }
    // The relation is symmetric, so its occurrence lists are the same lists, sorted.
    ruledOut = OccurrenceLists.of(unsorted.build(), cnf.literals());
  }

  public static ImplicationGraph measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    steps.spend(cnf.pass());
    ImplicationGraph graph = new ImplicationGraph(cnf);
    steps.spend(graph.ruledOut.total());
    Histogram degrees = new Histogram(cnf.literals());
    for (int literal = 0; literal < cnf.literals(); literal++) {
      degrees.add(graph.degree(literal));
    }
    features.add("implication_degree", degrees);
    features.addSteps("implication");
    return graph;
  }

  /** The number of literals that a literal implies. */
  public int degree(int literal) {
    return ruledOut.size(literal);
  }

  /** Whether a literal implies the complement of another. */
  public boolean rulesOut(int literal, int other) {
    return ruledOut.holds(literal, other);
  }

  private static int binaryClauses(IntLists clauses) {
    int binary = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      binary += clauses.size(clause) == 2 ? 1 : 0;
    }
    return binary;
  }

  private static void addRuledOut(Cnf cnf, int literal, int[] lastSeen, IntLists.Builder lists) {
    IntLists clauses = cnf.clauses();
    IntLists occurrences = cnf.occurrences();
    for (int i = occurrences.start(not(literal)); i < occurrences.end(not(literal)); i++) {
      int clause = occurrences.item(i);
      if (clauses.size(clause) == 2) {
        int start = clauses.start(clause);
        int other = not(clauses.item(start) ^ clauses.item(start + 1) ^ not(literal));
        if (lastSeen[other] != literal + 1) {
          lastSeen[other] = literal + 1;
          lists.add(other);
        }
      }
    }
    lists.close();
  }
}
