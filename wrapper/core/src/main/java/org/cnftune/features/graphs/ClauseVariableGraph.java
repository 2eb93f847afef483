package org.cnftune.features.graphs;

import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.internal.arrays.IntLists;

/** The degrees of clauses and of variables in the graphs CV+ and CV-, and their polarity. */
public final class ClauseVariableGraph {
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
    for (int literal = 0; literal < cnf.literals(); literal += 2) {
      variableSide.add(cnf.occurrences().size(literal), cnf.occurrences().size(literal + 1));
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
    positive.add(positives);
    negative.add(negatives);
    degree.add(positives + negatives);
    polarity.add((double) Math.max(positives, negatives) / Math.max(1, positives + negatives));
  }

  private void write(String side, FeatureVector features) {
    features.add(side.concat("_positive"), positive);
    features.add(side.concat("_negative"), negative);
    features.add(side.concat("_degree"), degree);
    features.add(side.concat("_polarity"), polarity);
  }
}
