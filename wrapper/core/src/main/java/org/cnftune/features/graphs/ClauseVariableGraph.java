package org.cnftune.features.graphs;

import org.cnftune.arrays.IntLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;

/** The degrees of clauses and of variables in the graphs CV+ and CV-, and their polarity. */
public final class ClauseVariableGraph {
  private static final int FEW = 32;

  /** How many vertices have each pair of small positive and negative degrees. */
  private final int[] pairs = new int[FEW * FEW];

  private final Histogram positive;
  private final Histogram negative;
  private final Histogram degree;
  private final Histogram polarity;

  private ClauseVariableGraph(int vertices) {
    positive = new Histogram(vertices);
    negative = new Histogram(vertices);
    degree = new Histogram(vertices);
    polarity = new Histogram(vertices);
  }

  public static void measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    steps.spend(cnf.pass());
    IntLists clauses = cnf.clauses();
    ClauseVariableGraph clauseSide = new ClauseVariableGraph(clauses.count());
    for (int clause = 0; clause < clauses.count(); clause++) {
      int negatives = negatives(clauses, clause);
      clauseSide.add(clauses.size(clause) - negatives, negatives);
    }
    clauseSide.write("clause", features);
    ClauseVariableGraph variableSide = new ClauseVariableGraph(cnf.variables());
    int[] occurrences = cnf.countOccurrences();
    for (int literal = 0; literal < cnf.literals(); literal += 2) {
      variableSide.add(occurrences[literal], occurrences[literal + 1]);
    }
    variableSide.write("variable", features);
    features.addSteps("clause_variable");
  }

  private static int negatives(IntLists clauses, int clause) {
    int negatives = 0;
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      negatives += clauses.item(i) & 1;
    }
    return negatives;
  }

  private void add(int positives, int negatives) {
    if (positives < FEW && negatives < FEW) {
      pairs[positives * FEW + negatives]++;
    } else {
      add(positives, negatives, 1);
    }
  }

  private void add(int positives, int negatives, int vertices) {
    int both = positives + negatives;
    positive.add(positives, vertices);
    negative.add(negatives, vertices);
    degree.add(both, vertices);
    polarity.add((double) Math.max(positives, negatives) / Math.max(1, both), vertices);
  }

  private void write(String side, FeatureVector features) {
    for (int pair = 0; pair < pairs.length; pair++) {
      if (pairs[pair] > 0) {
        add(pair / FEW, pair % FEW, pairs[pair]);
      }
    }
    features.add(side.concat("_positive"), positive);
    features.add(side.concat("_negative"), negative);
    features.add(side.concat("_degree"), degree);
    features.add(side.concat("_polarity"), polarity);
  }
}
