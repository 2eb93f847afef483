package org.cnftune.features.graphs;

import static org.cnftune.features.cnf.Cnf.not;

import org.cnftune.arrays.IntLists;
import org.cnftune.arrays.OccurrenceLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;

/** The binary implication graph, as each literal's sorted list of the literals it rules out. */
public final class ImplicationGraph {
  private final IntLists ruledOut;

  /** By literal: a Bloom filter of its list, with the {@link #bit} of every member. */
  private final int[] filters;

  private ImplicationGraph(Cnf cnf) {
    filters = new int[cnf.literals()];
    OccurrenceLists lists = new OccurrenceLists(cnf.literals());
    count(cnf.clauses(), lists);
    lists.sumCounts();
    fill(cnf.clauses(), lists);
    ruledOut = lists.sortedSets();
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

  /** A quick test that holds whenever a literal rules out all other literals with these bits. */
  public boolean mayRuleOut(int literal, int bits) {
    return (bits & ~(filters[literal] | bit(literal))) == 0;
  }

  /** One of 32 bits, shared with many other literals. */
  public static int bit(int literal) {
    return 1 << literal;
  }

  private static void count(IntLists clauses, OccurrenceLists lists) {
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) == 2) {
        lists.count(not(clauses.item(clauses.start(clause))));
        lists.count(not(clauses.item(clauses.start(clause) + 1)));
      }
    }
  }

  private void fill(IntLists clauses, OccurrenceLists lists) {
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) == 2) {
        int one = not(clauses.item(clauses.start(clause)));
        int other = not(clauses.item(clauses.start(clause) + 1));
        lists.add(one, other);
        lists.add(other, one);
        filters[one] |= bit(other);
        filters[other] |= bit(one);
      }
    }
  }
}
